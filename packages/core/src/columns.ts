import { unwrap } from './combinators/tags.js';
import { runKey } from './dict/run-key.js';
import { toNode } from './engine/bind.js';
import { createContext, FAILED, MAX_ERRORS } from './engine/context.js';
import type { Key } from './engine/node.js';
import { fail, nest } from './engine/report.js';
import { isDictNode } from './engine/traits.js';
import { SchemaError, type ValidationError } from './errors/invalid.js';
import { dictType } from './rules/primitives.js';
import type { Output } from './types/infer.js';
import type { Definition } from './types/rules.js';
import { setOwn } from './values/set-own.js';
import { type Dict, getOwn, isDict } from './values/shape.js';

export interface ColumnError extends ValidationError {
  /** Absent where a rule across columns names none. */
  column?: string;
  /** Absent where the whole column is wrong. */
  row?: number;
}

export type ColumnsResult<Row> =
  | { success: true; data: { [K in keyof Row]: ArrayLike<Row[K]> }; rows: number }
  | { success: false; errors: ColumnError[] };

const isColumn = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));

/**
 * Checks a table given as `{ column: array or typed array }` against the dict schema of one row, without
 * building rows. An error's path is `[column, row, ...]`. A column that no rule changes is returned as it is.
 */
export function validateColumns<const D extends Definition>(schema: D, columns: unknown): ColumnsResult<Output<D>> {
  const node = unwrap(toNode(schema));
  if (!isDictNode(node) || node.patterns) throw new SchemaError('validateColumns() takes a dict with fixed keys');
  const { keys } = node;
  const context = createContext();
  if (!isDict(columns)) {
    dictType.run(columns, context);
    return { success: false, errors: context.errors };
  }

  const data: Dict = {};
  const given = keys.map(({ name }) => getOwn(columns, name));
  const rows = [...given, ...Object.values(columns)].find(isColumn)?.length ?? 0;
  keys.forEach(({ name, required, fallback, options }, index) => {
    const column = given[index];
    const from = context.errors.length;
    if (column === undefined) {
      // A conditional column is needed only by the rows that show it, which then say so.
      if (required && fallback === undefined && !options.visible)
        fail(context, 'required', {}, 'the column is missing');
    } else if (!isColumn(column)) fail(context, 'type', { expected: 'array' }, 'must be an array or a typed array');
    else if (column.length !== rows) {
      fail(context, 'length', { min: rows, max: rows }, `has ${column.length} rows where the first column has ${rows}`);
    }
    nest(context, from, name);
  });
  const broken = new Set(context.errors.map(({ path }) => path[0]));
  const known = new Set(keys.map(({ name }) => name));
  const others = Object.keys(columns).filter((name) => !known.has(name));
  node.runRest(others, columns, data, context);
  const errors: ColumnError[] = context.errors.splice(0).map((error) => ({ ...error, column: `${error.path[0]}` }));

  const sources = given.map((column) => (isColumn(column) && column.length === rows ? column : undefined));
  const changed: (unknown[] | undefined)[] = [];
  const cells: unknown[] = [];
  const runKeys =
    node.runKeys ??
    (() => {
      for (let index = 0; index < keys.length; index++)
        cells[index] = runKey(keys[index] as Key, cells[index], context);
      return cells;
    });
  context.depth = 1;
  for (let row = 0; row < rows && errors.length < context.limit; row++) {
    for (let index = 0; index < keys.length; index++) cells[index] = sources[index]?.[row];
    const values = runKeys(cells, context);
    for (let index = 0; index < keys.length; index++) {
      const source = sources[index];
      if (values[index] === FAILED || Object.is(values[index], source?.[row])) continue;
      const column = changed[index] ?? Array.from(source ?? { length: rows });
      changed[index] = column;
      column[row] = values[index];
    }
    if (!context.errors.length) continue;
    for (const error of context.errors.splice(0)) {
      const [column, ...inner] = error.path;
      if (column === undefined) errors.push({ ...error, row });
      else if (!broken.has(column)) errors.push({ ...error, path: [column, row, ...inner], column: `${column}`, row });
    }
  }
  if (errors.length) return { success: false, errors: errors.slice(0, MAX_ERRORS) };

  keys.forEach(({ name, marker, required, fallback }, index) => {
    const isAlwaysThere = required || fallback !== undefined;
    const empty = rows === 0 && isAlwaysThere ? [] : undefined;
    const column = changed[index] ?? sources[index] ?? empty;
    if (column && marker !== 'remove') setOwn(data, name, column);
  });
  return { success: true, data: data as never, rows };
}
