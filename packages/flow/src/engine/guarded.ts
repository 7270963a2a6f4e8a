import { FlowError, unavailable } from '../flow-error.js';
import type { ErrorSource, Runtime } from './runtime.js';
import { isDamaged, isUnreadable, noteUnreadable } from './unreadable.js';

/** Lets only refusals out. Any other exception may hold a secret, so it goes to `onError` alone. */
export async function guarded<T>(runtime: Runtime, source: ErrorSource, action: Promise<T>): Promise<T> {
  try {
    return await action;
  } catch (error) {
    if (error instanceof FlowError) throw error;
    if (isUnreadable(error)) {
      noteUnreadable(runtime, error);
      throw isDamaged(error) ? new FlowError(500, error.message) : unavailable();
    }
    runtime.report(error, source);
    throw new FlowError(500, 'Something went wrong on the server.');
  }
}
