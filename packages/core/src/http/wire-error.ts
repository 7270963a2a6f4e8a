import type { ValidationError } from '../errors/invalid.js';

/** An error fit for a response: its params are JSON, and do not repeat a whole list of options for each bad value. */
export const toWireError = ({
  params: { values, labels, ...params } = {},
  ...error
}: ValidationError): ValidationError => ({
  ...error,
  params: JSON.parse(JSON.stringify(params, (_, value) => (typeof value === 'bigint' ? `${value}` : value))),
});
