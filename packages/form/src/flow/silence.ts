// A connection that has died tells no one, so whoever waits on one needs a limit.

/** Our servers answer a look at a flow at once, and ping a stream every 15 seconds. */
export const MAX_SILENCE_MS = 20_000;

export class Silence extends Error {}

/** Rejects with `Silence` where the answer takes longer, and at once when the signal fires. */
export function heardWithin<T>(ms: number, signal: AbortSignal, answer: Promise<T>): Promise<T> {
  let stopWaiting = () => {};
  return new Promise<T>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Silence('The server does not answer.')), ms);
    const leave = () => reject(signal.reason);
    stopWaiting = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', leave);
    };
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    Promise.resolve(answer).then(resolve, reject);
  }).finally(() => stopWaiting());
}
