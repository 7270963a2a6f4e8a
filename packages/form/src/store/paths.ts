// From the keys of a value to its field, and back.
import { getOwn } from '../../../core/src/internal.js';
import { childNamed, type FieldState, lineOf } from './field.js';
import { rowOfKey } from './find.js';
import { read } from './read.js';
import { isRest, isUnseenTag } from './traits.js';

export type Keys = readonly (string | number)[];

export const keysOf = (path: string | number | Keys): Keys => (typeof path === 'object' ? path : [path]);

/** A branch, and a level of a recursion, stand for the same value as the field around them. */
const passesThrough = (field: FieldState) => !!field.branches || field.widget === 'ref';

function childAt(field: FieldState, key: string | number): FieldState | undefined {
  const { descriptor, children, rules } = field;
  if (!rules.structure || field.isNull) return undefined;
  if (passesThrough(field)) {
    // A tag picks the branch, so it is set on the union.
    const child = children[0] && key !== descriptor.discriminator ? childAt(children[0], key) : undefined;
    return child && !isUnseenTag(child) ? child : undefined;
  }
  if (descriptor.type === 'record') return rowOfKey(field, `${key}`)?.children[1];
  if (!descriptor.schema) return children[Number(key)];
  const rest = children.find(isRest);
  return childNamed(field, key) ?? (rest && childAt(rest, key));
}

/** The deepest field on a path, and the keys below it that have no field just now. */
export function fieldAt(field: FieldState, keys: Keys): [FieldState, rest: Keys] {
  const [key, ...rest] = keys;
  const child = key === undefined ? undefined : childAt(field, key);
  return child ? fieldAt(child, rest) : [field, keys];
}

/** The keys that lead to a field's value. */
export function pathOf(field: FieldState): Keys {
  const { parent, descriptor } = field;
  if (!parent) return [];
  if (descriptor.name !== undefined) return [...pathOf(parent), descriptor.name];
  if (passesThrough(parent) || isRest(field) || parent.descriptor.type === 'record') return pathOf(parent);
  const [key] = parent.parent?.descriptor.type === 'record' ? parent.children : [];
  return [...pathOf(parent), key ? `${read(key).value ?? ''}` : parent.children.indexOf(field)];
}

/** What the form would submit at a path. */
export function valueAt(root: FieldState, keys: Keys): unknown {
  const [field, rest] = fieldAt(root, keys);
  const hidden = lineOf(field.parent).findLast((each) => each.isHidden);
  if (hidden) return keys.slice(pathOf(hidden).length).reduce(getOwn, read(hidden).value);
  return rest.reduce(getOwn, read(field).value);
}
