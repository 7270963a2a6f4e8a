import { useCallback, useRef, useSyncExternalStore } from 'react';
import { subscribe } from '../../../form/src/internal.js';
import type { Store } from '../parts/context.js';

/** Follows something that is worked out from a form's values, and renders again only when that differs. */
export function useFromStore<T>(store: Store, select: () => T, isSame: (a: T, b: T) => boolean = Object.is): T {
  const last = useRef<{ selected: T }>(undefined);
  let version: number | undefined;
  const snapshot = () => {
    if (last.current && version === store.values.version) return last.current.selected;
    version = store.values.version;
    const selected = select();
    if (!last.current || !isSame(last.current.selected, selected)) last.current = { selected };
    return last.current.selected;
  };
  const onValues = useCallback((listener: () => void) => subscribe(store.values, listener), [store]);
  return useSyncExternalStore(onValues, snapshot, snapshot);
}
