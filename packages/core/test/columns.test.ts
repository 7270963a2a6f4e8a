import * as v from 'fieldwright';
import { expect, test } from 'vitest';

const reading = v.schema(
  {
    id: v.required(v.coerce(v.int())),
    low: v.required(Number),
    high: v.required(Number),
    unit: v.optional(String, { default: 'C' }),
  },
  { rules: [v.rule(['low', 'high'], ({ low, high }) => low <= high, { at: 'high' })] },
);
const places = ({ errors }) => errors.map(({ code, column, row }) => [code, column, row]);

test('converts what it must, and returns the other columns as they came', () => {
  const [id, low] = [['1', 2], new Float64Array([1, 2])];
  const result = v.validateColumns(reading, { id, low, high: [3, 4] });
  expect(result).toEqual({ success: true, rows: 2, data: { id: [1, 2], low, high: [3, 4], unit: ['C', 'C'] } });
  expect(result.data.low).toBe(low);
  expect(id).toEqual(['1', 2]);
});

test('reports column and row for each error', () => {
  const result = v.validateColumns(reading, {
    id: [1, 'x', undefined],
    low: new Float32Array([9, 1, Number.NaN]),
    high: [1, 1, 1],
  });
  expect(places(result)).toEqual([
    ['rule', 'high', 0],
    ['coerce', 'id', 1],
    ['required', 'id', 2],
    ['type', 'low', 2],
  ]);
  expect(result.errors[1].path).toEqual(['id', 1]);
});

test('names a missing, short, misspelt or shapeless column once, and still checks the rest', () => {
  const result = v.validateColumns(reading, { id: [1, 'x'], low: [1], hihg: [1, 2], unit: 'C' });
  expect(places(result)).toEqual([
    ['length', 'low', undefined],
    ['required', 'high', undefined],
    ['type', 'unit', undefined],
    ['extra_key', 'hihg', undefined],
    ['coerce', 'id', 1],
  ]);
});

test('stops at 1,000 errors', () => {
  expect(v.validateColumns({ a: String }, { a: new Uint8Array(1e6) }).errors).toHaveLength(1000);
});

test('refuses what is no table, and a schema that is no dict', () => {
  expect(v.validateColumns(reading, null).errors).toMatchObject([{ code: 'type' }]);
  expect(() => v.validateColumns([String], {})).toThrow(v.SchemaError);
});
