import type { WireErrors } from './wire.js';

/** A request that cannot be answered, through no fault of the function that it is for. */
export class BadRequest extends Error {
  override name = 'BadRequest';

  constructor(
    readonly status: 400 | 404,
    message: string,
    readonly details?: WireErrors,
  ) {
    super(message);
  }
}
