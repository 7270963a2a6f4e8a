import fc from 'fast-check';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { describe, expect, test } from 'vitest';
import { schemasWithInputs } from '../../../testing/arbitraries.js';
import { documentsWithValues } from '../../../testing/json-schemas.js';
import { breaches, defaultsOf } from '../../../testing/keeping-law.js';
import { isPlainObject } from '../../core/src/internal.js';
import { needsOmitting } from '../src/store/omit.js';
import { isReadOnly } from '../src/store/traits.js';
import { pathOf, ways } from './model.js';

const runs = {
  seed: Number(process.env.PROPERTY_SEED ?? 7),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 250),
  endOnFailure: true,
};

/** Our schemas transform, so what must come back is their output. A default there is added by a section that has one. */
const ownSamples = schemasWithInputs.map((sample) => {
  const { schema } = sample;
  const withDefaults = new Set();
  JSON.stringify(serialize(schema), (_, part) =>
    part?.default === undefined ? part : withDefaults.add(part.name) && part,
  );
  const isDefault = (key, value) =>
    withDefaults.has(key) ||
    (isPlainObject(value) && Object.keys(value).length > 0 && !breaches({}, value, isDefault).length);
  // What a schema drops, such as a hidden key, is no part of a saved value.
  const losesNothing = (input) =>
    !breaches(input, schema.safeParse(input).data, () => true).some((breach) => breach.endsWith('lost'));
  return { ...sample, inputs: sample.inputs.filter(losesNothing), isDefault, expected: (input) => schema.parse(input) };
});

const jsonSamples = documentsWithValues.map(({ document, ...sample }) => ({
  ...sample,
  schema: fromJsonSchema(document),
  isDefault: defaultsOf(document),
  expected: (input) => input,
}));

const described = ({ errors }) => JSON.stringify(errors?.map(({ field, ...error }) => [pathOf(field), error]));

const dependsOnSiblings = ({ descriptor: { schema } }) =>
  schema?.some(({ visible, shownWhen, requiredWhen, cases }) => visible ?? shownWhen ?? requiredWhen ?? cases);

const withEdit = (value, [key, ...rest], edit) =>
  key === undefined
    ? edit
    : Object.assign(Array.isArray(value) ? [] : Object.create(null), value, {
        [key]: withEdit(value?.[key], rest, edit),
      });

describe.each(Object.entries(ways))('as %s', (_, open) => {
  describe.each([
    ['our schemas', ownSamples],
    ['JSON Schemas', jsonSamples],
  ])('%s', (_, samples) => {
    const forValidValues = (check) =>
      fc.assert(
        fc.asyncProperty(samples, fc.nat(), async (sample, choice) => {
          for (const input of sample.inputs)
            if (sample.schema.safeParse(input).success) await check(sample, input, choice);
        }),
        runs,
      );

    test('an untouched form gives back all of a valid value, and adds only defaults', async () => {
      let opened = 0;
      await forValidValues(async ({ schema, isDefault, expected }, input) => {
        const outcome = await (await open(schema, input)).submit();
        expect(described(outcome), JSON.stringify(input)).toBeUndefined();
        expect(breaches(expected(input), outcome.value, isDefault), JSON.stringify(input)).toEqual([]);
        opened++;
      });
      expect(opened).toBeGreaterThan(runs.numRuns);
    });

    test('an edit changes only its field, and the object whose conditions read it', async () => {
      let edited = 0;
      await forValidValues(async ({ schema, isDefault, expected }, input, choice) => {
        const form = await open(schema, input);
        const edits = { string: 'ab', integer: 2, float: 2, boolean: true };
        const fields = form
          .visible()
          .filter((field) => field.isSaved && field.widget in edits && pathOf(field) && !isReadOnly(field));
        const field = fields[choice % fields.length];
        if (!field) return;
        form.store.change(field, { value: edits[field.widget] });
        const { value } = await form.submit();
        if (value === undefined) return;

        let reach = field;
        for (let each = field.parent; each; each = each.parent) if (dependsOnSiblings(each)) reach = each;
        const place = pathOf(reach).join('.');
        // An object that is changed gets the tag of its branch, if it was saved without.
        const mayBeAdded = (key, added) => key === 'kind' || isDefault(key, added);
        // A condition that only the server can follow is in no descriptor, so the schema is asked what the edit changes.
        const changed = withEdit(input, pathOf(field), edits[field.widget]);
        const bySchema = schema.safeParse(changed).success
          ? breaches(expected(input), expected(changed), mayBeAdded)
          : [];
        const elsewhere = breaches(expected(input), value, mayBeAdded).filter(
          (breach) => !breach.startsWith(place) && !bySchema.includes(breach),
        );
        expect(elsewhere, `${pathOf(field)} in ${JSON.stringify(input)}`).toEqual([]);
        edited++;
      });
      expect(edited).toBeGreaterThan(runs.numRuns / 10);
    });
  });
});

test.each(['schema', 'descriptors'])(
  'as %s, each error of a JSON Schema stands at a field that can be changed, or names some',
  async (way) => {
    let refused = 0;
    const law = fc.asyncProperty(jsonSamples, async ({ schema, inputs }) => {
      for (const input of [undefined, ...inputs.slice(0, 4)]) {
        const { errors = [] } = await (await ways[way](schema, input)).submit();
        const deadEnds = errors.filter(({ field, path, code, params }) => {
          const isAboutKeys = params?.keys || code === 'length' || params?.matches;
          if (needsOmitting(field, { code, params, path })) return false;
          return (
            path?.length ||
            (field.widget === 'expandable' && !isAboutKeys && !['extra_key', 'exclusive', 'required'].includes(code))
          );
        });
        expect(described({ errors: deadEnds }), JSON.stringify(input)).toBe('[]');
        refused += Number(errors.length > 0);
      }
    });
    await fc.assert(law, runs);
    expect(refused).toBeGreaterThan(runs.numRuns);
  },
);
