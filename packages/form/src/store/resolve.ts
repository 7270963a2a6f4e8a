import { getOwn } from '../../../core/src/internal.js';
import { defaultOf, withSelectorKeys } from '../../../serialize/src/internal.js';
import type { AnyField, FormModel } from './field.js';
import { boxed } from './one-box.js';

const MAX_HOPS = 32;

export const ANY_VALUE: AnyField = { type: 'any' };

/** The branches of a value that may be any JSON. */
const EVERY_TYPE: AnyField[] = [
  { type: 'string' },
  { type: 'float' },
  { type: 'boolean' },
  { type: 'list', item: ANY_VALUE },
  { type: 'record', item: ANY_VALUE },
  { type: 'constant', value: null },
];

/** Home Assistant's forms spell some keys in their own way. */
function withOwnKeys(field: AnyField): AnyField {
  const { title, disabled, description } = field;
  const suffix = getOwn(description, 'suffix');
  if (typeof title !== 'string' && disabled !== true && typeof suffix !== 'string') return field;
  return {
    ...(typeof (title as unknown) === 'string' && { label: `${title}` }),
    ...(disabled === true && { readOnly: true }),
    ...(typeof suffix === 'string' && { unit: suffix }),
    ...field,
  };
}

/** A descriptor as it is drawn. A `ref` waits until it is asked for, unless `isWanted`. */
export function resolve(given: AnyField, { bodies }: FormModel, isWanted?: boolean): AnyField {
  let descriptor = given;
  const isRecursion = () => descriptor.type === 'recursive' || (isWanted && descriptor.type === 'ref');
  for (let hops = 0; hops < MAX_HOPS && isRecursion(); hops++) {
    const { type, id, body, ...own } = descriptor;
    descriptor = { ...bodies.get(id), ...own };
  }
  descriptor = withOwnKeys(withSelectorKeys(descriptor));
  if (descriptor.type === 'any') descriptor = { ...descriptor, branches: EVERY_TYPE };
  else if (descriptor.type === 'union' && !descriptor.discriminator) descriptor = boxed(descriptor);
  const fallback = defaultOf(descriptor);
  return fallback === descriptor.default ? descriptor : { ...descriptor, default: fallback };
}
