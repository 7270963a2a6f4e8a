import { useEffect, useState } from 'react';

export interface Loadable<T> {
  load(): Promise<T>;
}

const RETRY_MS = 3000;

/** Tries until it has succeeded. Gives the function that gives up. */
export function keepLoading<T>(source: Loadable<T>, onLoaded: (loaded: T) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isActive = true;
  const attempt = () =>
    source.load().then(
      (loaded) => isActive && onLoaded(loaded),
      () => {
        if (isActive) timer = setTimeout(attempt, RETRY_MS);
      },
    );
  attempt();
  return () => {
    isActive = false;
    clearTimeout(timer);
  };
}

/**
 * Fetches code when it is first shown. Unlike `React.lazy`, it renders the same on a server and while hydrating,
 * and a failed fetch is tried again and takes no form down with it.
 */
export function useLoaded<T>(source: Loadable<T> | undefined): T | undefined {
  const [loaded, setLoaded] = useState<T>();
  useEffect(() => source && keepLoading(source, setLoaded), [source]);
  return source && loaded;
}
