import { useEffect, useState } from 'react';

/**
 * Pressing a control takes the focus from a field, whose error would then push that control from under the
 * pointer and lose the click. The function that this gives holds an action back until the press is over.
 */
export function useAfterPointer(): (action: () => void) => void {
  const [press] = useState(() => {
    const state = {
      waiting: undefined as (() => void)[] | undefined,
      run: (action: () => void) => void (state.waiting ? state.waiting.push(action) : action()),
    };
    return state;
  });
  useEffect(() => {
    const listeners = new AbortController();
    const options = { capture: true, signal: listeners.signal };
    const release = () => {
      for (const action of press.waiting ?? []) setTimeout(action);
      press.waiting = undefined;
    };
    addEventListener(
      'mousedown',
      ({ target }) => {
        // An open select swallows the release.
        if (!(target instanceof HTMLSelectElement)) press.waiting ??= [];
      },
      options,
    );
    for (const type of ['mouseup', 'dragend', 'keydown', 'contextmenu']) addEventListener(type, release, options);
    return () => listeners.abort();
  }, [press]);
  return press.run;
}
