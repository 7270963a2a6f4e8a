import { useEffect, useState } from 'react';

type Load<T> = () => Promise<T>;

const RETRY_MS = 3000;

/** Tries until it has succeeded. Gives the function that gives up. */
export function keepLoading<T>(load: Load<T>, onLoaded: (loaded: T) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isActive = true;
  const attempt = () =>
    load().then(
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
export function useLoaded<T>(load: Load<T> | undefined): T | undefined {
  const [loaded, setLoaded] = useState<T>();
  useEffect(() => load && keepLoading(load, setLoaded), [load]);
  return load && loaded;
}
