// Ways to stop waiting for an application's code. None of them can stop that code itself.

/** A timer that is set for longer fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** The reason with which a flow ends whose step took too long. */
export const TIMED_OUT = 'timed_out';

export const TIMEOUT_RULE = `must be a whole number from 1 to ${MAX_TIMEOUT_MS}, or Infinity`;

export const isTimeout = (ms: number | undefined): boolean =>
  ms === undefined || ms === Infinity || (Number.isInteger(ms) && ms >= 1 && ms <= MAX_TIMEOUT_MS);

/** Has the name that `AbortSignal.timeout` gives its reason. */
export class TimeoutError extends Error {
  override name = 'TimeoutError';

  constructor(what: string, ms: number) {
    super(`${what} did not finish within ${ms} ms.`);
  }
}

/** Gives what the work gives, or rejects with a `TimeoutError` that calls it `what`. */
export async function inTime<T>(what: string, ms: number | undefined, work: T): Promise<Awaited<T>> {
  if (ms === undefined || (await settlesWithin(ms, work))) return await work;
  throw new TimeoutError(what, ms);
}

/** Waits for work to succeed or fail, and tells whether it did so in time. */
export function settlesWithin(ms: number, work: unknown, { keepsAlive = true } = {}): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = ms === Infinity ? undefined : setTimeout(resolve, ms, false);
    // In a browser, a timer is a number.
    if (!keepsAlive) (timer as { unref?(): void } | undefined)?.unref?.();
    const onSettled = () => {
      clearTimeout(timer);
      resolve(true);
    };
    Promise.resolve(work).then(onSettled, onSettled);
  });
}

/** Gives what the work gives, or nothing once the signal has fired. */
export function unlessAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const leave = () => resolve(undefined);
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', leave));
  });
}
