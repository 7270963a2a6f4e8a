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

function textIn(holder: unknown, key: string): string | undefined {
  const text = getOwn(holder, key);
  return typeof text === 'string' ? text : undefined;
}

/** Home Assistant's forms spell some keys in their own way. */
function withOwnKeys(field: AnyField): AnyField {
  const label = textIn(field, 'title');
  const unit = textIn(field.description, 'suffix');
  const readOnly = field.disabled === true || undefined;
  return label || unit || readOnly ? { label, unit, readOnly, ...field } : field;
}

const isRecursion = ({ type }: AnyField, isWanted?: boolean) => type === 'recursive' || (isWanted && type === 'ref');

/** A descriptor as it is drawn. A `ref` waits until it is asked for, unless `isWanted`. */
export function resolve(given: AnyField, { bodies }: FormModel, isWanted?: boolean): AnyField {
  let descriptor = given;
  for (let hops = 0; hops < MAX_HOPS && isRecursion(descriptor, isWanted); hops++) {
    const { type, id, body, ...own } = descriptor;
    descriptor = { ...bodies.get(id), ...own };
  }
  descriptor = withOwnKeys(withSelectorKeys(descriptor));
  if (descriptor.type === 'any') descriptor = { ...descriptor, branches: EVERY_TYPE };
  else if (descriptor.type === 'union' && !descriptor.discriminator) descriptor = boxed(descriptor);
  const fallback = defaultOf(descriptor);
  return fallback === descriptor.default ? descriptor : { ...descriptor, default: fallback };
}
