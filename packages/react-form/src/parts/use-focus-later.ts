import { useEffect, useRef } from 'react';
import { useForm } from './context.js';

/** Gives a function that moves the focus to an id, once the next render has put that element in place. */
export function useFocusLater(): (id: string) => void {
  const { store } = useForm();
  const next = useRef<string>(undefined);
  useEffect(() => {
    const id = next.current;
    next.current = undefined;
    if (id) Promise.resolve(store.prepare()).then(() => store.inUse()?.focusWhenReady(document.getElementById(id)));
  });
  return (id) => {
    next.current = id;
  };
}
