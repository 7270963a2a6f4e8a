import * as v from 'fieldwright';
import { compile } from 'fieldwright/compile';
import { describe, expect, test, vi } from 'vitest';

const standard = (validate) => ({ '~standard': { version: 1, vendor: 'other', validate } });
const isFree = async (name) => (name === 'taken' ? { issues: [{ message: 'is taken' }] } : { value: `${name}!` });

describe.each([
  ['the default engine', (schema) => schema],
  ['compiled', compile],
])('an asynchronous Standard Schema inside ours, %s', (_, build) => {
  test('is awaited by `~standard.validate`, once for each value', async () => {
    const validate = vi.fn(isFree);
    const schema = build(v.schema({ port: v.port(), names: [standard(validate)] }));
    expect(await schema['~standard'].validate({ names: ['a', 'b'] })).toEqual({ value: { names: ['a!', 'b!'] } });
    expect(validate.mock.calls).toEqual([['a'], ['b']]);
    const { issues } = await schema['~standard'].validate({ port: 0, names: ['a', 'taken'] });
    expect(issues.map(({ path }) => path)).toEqual([['port'], ['names', 1]]);
  });

  test('gives no promise where nothing had to be waited for', () => {
    const schema = build(v.schema({ name: standard(isFree), port: v.port() }));
    expect(schema['~standard'].validate({ port: 1 })).toEqual({ value: { port: 1 } });
  });

  test('passes its exception on', async () => {
    const schema = build(v.schema({ name: standard(() => Promise.reject(new Error('down'))) }));
    await expect(schema['~standard'].validate({ name: 'a' })).rejects.toThrow('down');
  });

  test('is refused by `parse`, which cannot wait', () => {
    expect(() => build(v.schema({ name: standard(isFree) })).parse({ name: 'a' })).toThrow(v.SchemaError);
  });
});
