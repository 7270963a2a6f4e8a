import type { ValidationError } from '../../core/src/index.js';
import type { WireErrors } from './wire.js';

/** A request that the manager refuses, with the HTTP status that stands for the cause. */
export class FlowError extends Error {
  override name = 'FlowError';
  /** Where input failed its schema. */
  declare errors?: WireErrors['errors'];
  declare error_details?: ValidationError[];
  /** The seconds until another request may fare better. */
  declare retryAfter?: number;

  constructor(
    readonly status: number,
    message: string,
    details?: WireErrors & { retryAfter?: number },
  ) {
    super(message);
    Object.assign(this, details);
  }
}

export const notFound = (what: string): FlowError => new FlowError(404, `There is no such ${what}.`);

export const busy = (): FlowError => new FlowError(409, 'Another request is working on this flow.');

/** Another server may be able to do it, or this one after a deploy. */
export const unavailable = (): FlowError =>
  new FlowError(503, 'This server cannot go on with that right now. Try again.', { retryAfter: 1 });
