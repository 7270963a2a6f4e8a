import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { promptForm } from 'fieldwright/terminal';
import { expect, test } from 'vitest';
import { schemasWithInputs } from '../../../testing/arbitraries.js';
import { documentsWithValues } from '../../../testing/json-schemas.js';
import { KEYS } from '../../../testing/terminal.js';
import { createFormStore, createInUse, descriptorsOf } from '../../form/src/internal.js';

const runs = { seed: 7, numRuns: Number(process.env.PROPERTY_RUNS ?? 40), endOnFailure: true };

const samples = fc
  .oneof(
    schemasWithInputs,
    documentsWithValues.map(({ document, inputs }) => ({ document, inputs, schema: fromJsonSchema(document) })),
  )
  .map((sample) => ({ ...sample, saved: sample.inputs.find((input) => sample.schema.safeParse(input).success) }));

/** Presses a key whenever the form has come to rest, and then Ctrl-C. */
async function pressing(keys, options) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  let written = '';
  output.on('data', (chunk) => {
    written += chunk;
  });
  let outcome;
  const asking = promptForm({ ...options, input, output }).then(
    (data) => (outcome = { data }),
    (error) => (outcome = { error }),
  );
  for (const key of [...keys, KEYS.ctrlC]) {
    do await new Promise(setImmediate);
    while (!written);
    if (!outcome) input.write(key);
  }
  await asking;
  return outcome;
}

/** What the form gives in any renderer when nothing is touched. */
async function untouched(schema, initial) {
  let outcome;
  function onSubmit(data) {
    outcome = { data };
  }
  const handlers = { current: { schema, onSubmit } };
  const load = async () => ({ default: createInUse });
  const store = createFormStore({ fields: descriptorsOf({ schema }), initial, idPrefix: 'f', handlers, load });
  await store.prepare();
  await store.submit();
  return outcome;
}

test('Enter at every question changes nothing of what was saved', () =>
  fc.assert(
    fc.asyncProperty(samples, async ({ schema, saved }) => {
      const expected = saved !== undefined && (await untouched(schema, saved));
      fc.pre(!!expected);
      const keys = Array(200).fill([KEYS.ctrlD, KEYS.enter]).flat();
      expect(await pressing(keys, { schema, initialValues: saved })).toEqual(expected);
    }),
    runs,
  ));

// An Esc that is sent twice is read at once, with no wait for the rest of a key.
const anyKey = fc.constantFrom(
  ...Array(5).fill(KEYS.enter),
  KEYS.up,
  KEYS.down,
  KEYS.tab,
  KEYS.ctrlD,
  KEYS.ctrlU,
  '\x1b\x1b\x1b',
  ' ',
  'y',
  '1',
);

test('no order of keys makes a form throw', () =>
  fc.assert(
    fc.asyncProperty(samples, fc.array(anyKey, { minLength: 60, maxLength: 80 }), async ({ schema, inputs }, keys) => {
      const { error } = await pressing(keys, { schema, initialValues: inputs[0] });
      expect(error?.name === 'AbortError' ? undefined : error).toBeUndefined();
    }),
    runs,
  ));
