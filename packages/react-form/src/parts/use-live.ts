import { useEffect } from 'react';
import type { Store } from './context.js';
import { keepLoading } from './use-loaded.js';

const loadLive = () => import('../live.js');

/** Fetches the code for sources, checks and actions where a form has any, and has each submit wait for it. */
export function useLive(store: Store, isNeeded: boolean): void {
  useEffect(() => {
    if (!isNeeded) return undefined;
    // Code that cannot be fetched is a check that cannot be reached.
    store.gate = () =>
      loadLive().then(
        ({ start }) => start(store).beforeSubmit(),
        (error) => void console.error(error),
      );
    const cancel = keepLoading(loadLive, ({ start }) => start(store));
    return () => {
      cancel();
      store.gate = undefined;
      store.live?.stop();
    };
  }, [store, isNeeded]);
}
