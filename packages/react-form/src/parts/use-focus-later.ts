import { useEffect, useRef } from 'react';
import { focusWhenReady } from './focus.js';

/** Gives a function that moves the focus to an id, once the next render has put that element in place. */
export function useFocusLater(): (id: string) => void {
  const next = useRef<string>(undefined);
  useEffect(() => {
    const id = next.current;
    next.current = undefined;
    if (id) focusWhenReady(document.getElementById(id));
  });
  return (id) => {
    next.current = id;
  };
}
