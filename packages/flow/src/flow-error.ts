import type { ValidationError } from '../../core/src/index.js';
import type { WireErrors } from './wire.js';

/** A request that the manager refuses, with the HTTP status that stands for the cause. */
export class FlowError extends Error {
  override name = 'FlowError';
  /** Where input failed its schema. */
  declare errors?: WireErrors['errors'];
  declare error_details?: ValidationError[];
  /** Where there are too many requests: the seconds until there is room for another. */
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
