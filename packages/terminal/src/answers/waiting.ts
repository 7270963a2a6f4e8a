import { type Session, subscribe } from '../../../form/src/internal.js';

/** A server that restarts takes its tasks up again, so one that is away is waited for this long. */
const PATIENCE_MS = 60_000;

/** Resolves once a condition holds, which is tested whenever the session changes. */
export function until(session: Session, holds: () => boolean, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const test = () => {
      if (!signal.aborted && !holds()) return;
      unsubscribe();
      signal.removeEventListener('abort', test);
      if (signal.aborted) reject(signal.reason);
      else resolve();
    };
    const unsubscribe = subscribe(session, test);
    signal.addEventListener('abort', test);
    test();
  });
}

/** Waits while the session follows a step by itself. Ends early where that has failed for good. */
export function whileFollowed(session: Session, isOver: () => boolean, signal: AbortSignal): Promise<void> {
  let reachedAt = Date.now();
  let wasAway = false;
  const hasFailed = () => {
    if (!wasAway) reachedAt = Date.now();
    wasAway = session.failure === 'network_failed';
    return wasAway ? Date.now() - reachedAt > PATIENCE_MS : !!session.failure;
  };
  return until(session, () => isOver() || hasFailed(), signal);
}

/** Stops waiting for work when the signal fires. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
    if (signal.aborted) stop();
  });
}
