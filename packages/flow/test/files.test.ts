import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form, memoryStore, next, review } from 'fieldwright/flow';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const file = { name: 'ca.pem', type: 'application/x-pem-file', data: 'Y29udGVudA==' };
const url = `data:${file.type};name=ca.pem;base64,${file.data}`;
const dataUrl = { type: 'string', format: 'data-url', 'x-fieldwright-file': { maxSize: 9 } };

/** A flow that asks for the schema and then shows a review. */
async function open(schema, onError?) {
  const steps = {
    upload: form({ schema, submit: () => next('check') }),
    check: review({ submit: () => createEntry({ title: '', data: {} }) }),
  };
  const flow = defineFlow({ handler: 'a', start: 'upload', steps });
  const manager = createFlowManager({ flows: [flow], store: memoryStore(), onError });
  onTestFinished(() => manager.close());
  const flows = manager.forUser('a');
  const step = await flows.start('a');
  return { flows, step, id: step.flow_id };
}

const shownIn = ({ data_schema }) => data_schema[0].description?.suggested_value;

describe.each([
  ['v.file', (secret) => v.schema({ ca: v.required(v.file({ maxSize: 9 }), { secret }) }), file],
  ['z.file', (secret) => fromZod(z.object({ ca: z.file().max(9).meta({ secret }) })), file],
  ['data-url', (writeOnly) => fromJsonSchema({ properties: { ca: { ...dataUrl, writeOnly } }, required: ['ca'] }), url],
])('%s', (_, schemaOf, ca) => {
  test('a review has its name and none of its content, and Back has it whole', async () => {
    const { flows, id } = await open(schemaOf(false));
    const checking = await flows.submit(id, { ca });
    expect(checking.answers[0].answer.parts).toMatchObject([{ kind: 'file', name: 'ca.pem' }]);
    expect(JSON.stringify(checking)).not.toContain(file.data);
    expect(shownIn(await flows.back(id))).toEqual(ca);
  });

  test('a draft keeps it', async () => {
    const { flows, id } = await open(schemaOf(false));
    await flows.draft(id, { ca });
    expect(shownIn(await flows.get(id))).toEqual(ca);
  });

  test('as a secret it is in no draft, review or step, and is not asked for again after Back', async () => {
    const { flows, id } = await open(schemaOf(true));
    await flows.draft(id, { ca });
    const results = [await flows.get(id), await flows.submit(id, { ca }), await flows.back(id)];
    expect(JSON.stringify(results)).not.toMatch(/ca\.pem|Y29udGVudA/);
    expect((await flows.submit(id, {})).answers[0].answer.parts).toMatchObject([{ kind: 'secret' }]);
  });

  test('one that is too large is refused with its limit, whatever the client', async () => {
    const { flows, id } = await open(schemaOf(false));
    const large = JSON.parse(JSON.stringify(ca).replace(file.data, 'A'.repeat(16)));
    await expect(flows.submit(id, { ca: large })).rejects.toMatchObject({
      error_details: [{ code: 'file', path: ['ca'], params: { fault: 'large', maxSize: 9 } }],
    });
  });
});

test('a limit that no request could carry is lowered, and its author is told', async () => {
  const onError = vi.fn();
  const schema = v.schema({ tls: { keys: [v.file({ maxSize: 5e6 })] }, small: v.file({ maxSize: 750_000 }) });
  const { step } = await open(schema, onError);
  expect(step.data_schema[0].schema[0].item.maxSize).toBe(750_000);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
    expect.stringContaining('"tls.keys" may have 5000000 bytes'),
  ]);
});
