import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form, memoryStore, next } from 'fieldwright/flow';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod3';

const ISO = '2026-03-01T08:30:00.000Z';
const DIGITS = '9007199254740993';

function flowsOf(steps) {
  const onError = vi.fn();
  const flow = defineFlow({ handler: 'a', start: 'first', steps });
  const manager = createFlowManager({ flows: [flow], store: memoryStore(), onError });
  onTestFinished(() => manager.close());
  const flows = manager.forUser('a');
  const answer = async (input, options) => flows.submit((await flows.start('a', options)).flow_id, input);
  return { flows, answer, onError };
}

const save = ({ input }) => createEntry({ title: '', data: input });

describe.each([
  ['Zod 3', zod3],
  ['Zod 4', zod4],
])('%s', (_, z) => {
  test('a step waits for an asynchronous refinement and transform', async () => {
    const isFree = vi.fn(async (name) => name !== 'root');
    const name = z
      .string()
      .refine(isFree, 'Taken')
      .transform(async (text) => text.toUpperCase());
    const { flows, answer } = flowsOf({ first: form({ schema: fromZod(z.object({ name })), submit: save }) });
    await expect(answer({ name: 'root' })).rejects.toMatchObject({ status: 400, errors: { name: 'Taken' } });
    await answer({ name: 'otter' });
    expect([(await flows.entries())[0].data, isFree.mock.calls.length]).toEqual([{ name: 'OTTER' }, 2]);
  });

  test("a refinement's rejection is reported, and the step is shown again", async () => {
    const bug = new Error('a bug');
    const schema = fromZod(z.object({ name: z.string().refine(() => Promise.reject(bug)) }));
    const { answer, onError } = flowsOf({ first: form({ schema, submit: save }) });
    expect(await answer({ name: 'a' })).toMatchObject({ step_id: 'first', errors: { base: 'unknown' } });
    expect(onError.mock.calls).toMatchObject([[bug, { step: 'first' }]]);
  });

  test('two answers that wait at the same time run the step once', async () => {
    const submit = vi.fn(save);
    const { flows } = flowsOf({ first: form({ schema: fromZod(z.object({}).refine(async () => true)), submit }) });
    const { flow_id } = await flows.start('a');
    await Promise.allSettled([flows.submit(flow_id, {}), flows.submit(flow_id, {})]);
    expect(submit).toHaveBeenCalledTimes(1);
  });

  test('a reconfigured entry keeps its other keys under an asynchronous schema', async () => {
    const schema = fromZod(z.object({ name: z.string().refine(async () => true) }).passthrough());
    const { flows, answer } = flowsOf({ first: form({ schema, submit: save }) });
    await answer({ name: 'a', token: 'kept' });
    await answer({ name: 'b' }, { entryId: (await flows.entries())[0].id });
    expect((await flows.entries())[0].data).toEqual({ name: 'b', token: 'kept' });
  });

  test('a step gets a Date and a bigint, and their text in an entry prefills it', async () => {
    const submit = ({ input: { at, id } }) =>
      createEntry({ title: typeof id, data: { at: at.toISOString(), id: `${id}` } });
    const { flows, answer } = flowsOf({
      first: form({ schema: fromZod(z.object({ at: z.date(), id: z.bigint() })), submit }),
    });
    expect(await answer({ at: ISO, id: DIGITS })).toMatchObject({ title: 'bigint' });
    const { data_schema } = await flows.start('a', { entryId: (await flows.entries())[0].id });
    expect(data_schema.map(({ description }) => description.suggested_value)).toEqual([ISO, DIGITS]);
  });

  test('storing a Date is refused with what to do', async () => {
    const { answer, onError } = flowsOf({ first: form({ schema: fromZod(z.object({ at: z.date() })), submit: save }) });
    await answer({ at: ISO });
    expect(onError.mock.calls[0][0].message).toContain('at is not JSON; store its toISOString()');
  });

  test('a schema that is not converted takes answers from code, and names fromZod once for its step', async () => {
    const written = z.object({ name: z.string() });
    for (const schema of [written, () => written]) {
      const { answer, onError } = flowsOf({ first: form({ schema, submit: save }) });
      expect(await answer({ name: 'a' })).toMatchObject({ type: 'create_entry' });
      await expect(answer({ name: 1 })).rejects.toMatchObject({ status: 400 });
      expect(onError.mock.calls).toEqual([
        [
          expect.objectContaining({ message: expect.stringContaining('use fromZod(schema)') }),
          expect.objectContaining({ handler: 'a', step: 'first' }),
        ],
      ]);
    }
  });

  test('it may still be described by a custom serializer, or only validate inside one of ours', async () => {
    const schema = z.object({ name: z.string() });
    const customSerializer = () => [{ name: 'name', type: 'string' }];
    for (const options of [{ schema, customSerializer }, { schema: v.schema(schema) }]) {
      const { answer, onError } = flowsOf({ first: form({ ...options, submit: save }) });
      expect(await answer({ name: 'a' })).toMatchObject({ type: 'create_entry' });
      expect(onError).not.toHaveBeenCalled();
    }
  });
});

test('a read-only bigint that `suggested` gives is kept, also for Back', async () => {
  const schema = fromZod(zod4.object({ id: zod4.bigint().meta({ readOnly: true }) }));
  const submit = vi.fn(() => next('second'));
  const { flows, answer } = flowsOf({
    first: form({ schema, suggested: () => ({ id: BigInt(DIGITS) }), submit }),
    second: form({ submit: save }),
  });
  const { flow_id } = await answer({ id: '1' });
  expect(submit.mock.calls[0][0].input).toEqual({ id: BigInt(DIGITS) });
  expect((await flows.back(flow_id)).data_schema).toMatchObject([{ description: { suggested_value: DIGITS } }]);
});

test("the context's reject shows the step again", async () => {
  const { answer } = flowsOf({
    first: form({ schema: { host: String }, submit: ({ reject }) => reject({ host: 'down' }) }),
  });
  expect(await answer({ host: 'a' })).toMatchObject({ step_id: 'first', errors: { host: 'down' } });
});
