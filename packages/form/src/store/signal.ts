/** Something that is changed in place, and tells those who draw it. */
export interface Signal {
  version: number;
  listeners: readonly (() => void)[];
}

export const NO_LISTENERS: Signal['listeners'] = [];

export const createSignal = (): Signal => ({ version: 0, listeners: NO_LISTENERS });

export function notify(signal: Signal): void {
  signal.version++;
  for (const listener of signal.listeners) listener();
}

/** Gives the function that ends the subscription. */
export function subscribe(signal: Signal, listener: () => void): () => void {
  // Most signals have one listener, and a spread would make room for sixteen more.
  signal.listeners = signal.listeners.length ? [...signal.listeners, listener] : [listener];
  return () => {
    signal.listeners = signal.listeners.filter((other) => other !== listener);
  };
}
