// A form of a flow has no use for this, so it is fetched apart.
import { type Answerer, answerer, BadRequest } from '../../../serialize/src/internal.js';
import type { FormState } from '../store/form-state.js';

/** Rejects as a flow's client would. What a function throws is logged, as a server's `onError` would get it. */
export async function answerLocally<Answer>(
  { handlers, deserialized }: FormState,
  signal: AbortSignal,
  call: (answerer: Answerer) => Promise<Answer>,
): Promise<Answer> {
  try {
    signal.throwIfAborted();
    const schema = handlers.current.schema ?? deserialized;
    if (!schema) throw new Error('The code that reads descriptors could not be fetched.');
    return await call(answerer(schema, { functions: handlers.current, context: { signal } }));
  } catch (error) {
    if (error instanceof BadRequest && error.details) throw Object.assign(error, error.details);
    if (!signal.aborted) console.error(error);
    // Its own `errors` or `status` must not be read as a refusal.
    throw new Error('The function has failed.', { cause: error });
  }
}
