import { getOwn, isDict } from '../../../core/src/internal.js';
import { assign } from './assign.js';
import { createItem } from './create.js';
import type { FieldState } from './field.js';
import type { FormState } from './form-state.js';
import { fieldAt, type Keys } from './paths.js';
import { read } from './read.js';
import { createRecordRow } from './structures/record.js';
import { isRest } from './traits.js';

/** A copy of a value with another at a path inside it. `undefined` takes a key out. */
function withValueAt(whole: unknown, [key, ...rest]: Keys, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValueAt(getOwn(whole, key), rest, value);
  if (Array.isArray(whole) || (typeof key === 'number' && !isDict(whole))) {
    const items: unknown[] = Array.isArray(whole) ? [...whole] : [];
    if (!Number.isInteger(Number(key)) || Number(key) < 0 || Number(key) > items.length)
      throw new RangeError(`A list of ${items.length} rows has no place ${JSON.stringify(key)}.`);
    items[Number(key)] = inner;
    return items;
  }
  const entries = Object.entries({ ...(isDict(whole) && whole), [key]: inner });
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
}

const SINGLE_VALUES = new Set<unknown>(['string', 'integer', 'float', 'boolean', 'select', 'datetime', 'constant']);

/** Whether a field has room for a key that has no field just now. A tagged union has only that of its branch. */
function takesKey(field: FieldState, key: unknown): boolean {
  const { schema, extra, rest, type, discriminator } = field.descriptor;
  const [branch] = field.children;
  if (discriminator !== undefined) return key === discriminator || (!!branch && takesKey(branch, key));
  if (!schema) return !SINGLE_VALUES.has(type);
  return !!(extra || rest) || (!!field.isNull && schema.some(({ name }) => name === key));
}

/** The row for a new key of a record, or for the place after the last of a list. */
function newRow(field: FieldState, [key, ...rest]: Keys, value: unknown): FieldState | undefined {
  if (!field.rules.structure || field.isNull || value === undefined) return undefined;
  if (field.widget === 'record') return createRecordRow(field, [`${key}`, withValueAt(undefined, rest, value)]);
  const isNext = field.widget === 'list' && Number(key) === field.children.length;
  return isNext ? createItem(field, withValueAt(undefined, rest, value)) : undefined;
}

/** Sets the value at a path. Rows come and go by themselves, so that their neighbours keep text that is unfinished. */
export function setValueAt(form: FormState, keys: Keys, value: unknown): void {
  const [field, rest] = fieldAt(form.root, keys);
  if (!rest.length) {
    const { parent: row } = field;
    const record = row?.parent?.widget === 'record' && value === undefined ? row.parent : undefined;
    if (record) form.change(record, { children: record.children.filter((other) => other !== row) });
    else assign(form, field, value);
    return;
  }
  if (!takesKey(field, rest[0])) throw new TypeError(`The form has no field "${keys.join('.')}".`);
  const holder = (!field.descriptor.extra && field.children.find(isRest)) || field;
  const row = newRow(holder, rest, value);
  if (row) form.change(holder, { children: [...holder.children, row] });
  else assign(form, field, withValueAt(read(field).value, rest, value));
}
