import { useEffect, useRef } from 'react';

/**
 * Calls `onReturn` once each time that the person comes back from another site. Gives the function to call when they
 * open it: until then, a change of windows has nothing to do with that site.
 */
export function useReturn(onReturn: () => void): () => void {
  const person = useRef<'not_gone' | 'away' | 'back'>('not_gone');
  useEffect(() => {
    const leave = () => {
      if (person.current === 'back') person.current = 'away';
    };
    // A change of tabs fires both events, and a change of windows or apps may fire only one.
    const comeBack = () => {
      if (person.current !== 'away') return;
      person.current = 'back';
      onReturn();
    };
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('blur', leave, { signal });
    window.addEventListener('focus', comeBack, { signal });
    document.addEventListener('visibilitychange', () => (document.hidden ? leave() : comeBack()), { signal });
    return () => listening.abort();
  }, [onReturn]);
  return () => {
    person.current = 'away';
  };
}
