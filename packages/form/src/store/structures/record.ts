import { isDict } from '../../../../core/src/internal.js';
import { createChild, withSecrecyOf } from '../create.js';
import { CONTENT, childNamed, EMPTY, type FieldState, type Structure } from '../field.js';
import { isRest } from '../traits.js';
import { tupleStructure } from './tuple.js';

/** A row is a tuple of its key and its value. */
export function createRecordRow(record: FieldState, entry?: [string, unknown]): FieldState {
  const { key = { type: 'string' }, item = {} } = record.descriptor;
  const row = createChild(record, { type: 'tuple', items: [] });
  // No widget draws the row itself, not even a program's own for tuples.
  row.rules = { structure: tupleStructure };
  row.isSaved = record.isSaved && !!entry;
  row.children = [createChild(row, key, entry?.[0]), createChild(row, withSecrecyOf(record, item), entry?.[1], true)];
  return row;
}

export const recordStructure: Structure = {
  fits: isDict,
  create: (field, initial = {}) => Object.entries(initial as object).map((entry) => createRecordRow(field, entry)),
  read(record, parts) {
    const entries = new Map<unknown, unknown>();
    const section = isRest(record) ? record.parent : undefined;
    parts.forEach((part, index) => {
      const [key, value] = part.value as unknown[];
      // An object would keep only one of two rows with the same key, or of a row and a field.
      const isTaken = entries.has(key) || !!(section && childNamed(section, key));
      (record.children[index]?.children[0] as FieldState).problem = isTaken ? { code: 'unique' } : undefined;
      if (key !== undefined && !isTaken) entries.set(key, value);
    });
    return { value: Object.fromEntries(entries), fill: parts.length ? CONTENT : EMPTY };
  },
};
