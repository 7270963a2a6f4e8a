import { describe, expect, test } from 'vitest';
import { inBrowser } from './harness.js';
import { is, object, opener, optionsOf, text, when } from './json-schema-forms.js';

const box = { type: 'boolean' };

inBrowser(
  (openProps) => {
    describe.each(['schema', 'fields'])('from %s', (source) => {
      const open = opener(openProps, source);

      test('a field that two conditions define has the options, default and rules of the one that holds', async () => {
        const form = await open(
          object(
            { t: { enum: ['a', 'b'] } },
            {
              required: ['t'],
              allOf: [
                when(is('t', 'a'), {
                  properties: { o: { enum: ['x', 'y'], default: 'x' }, n: { type: 'integer', maximum: 5 } },
                }),
                when(is('t', 'b'), {
                  properties: { o: { enum: ['z', 'w'], default: 'w' }, n: { type: 'integer', minimum: 9 } },
                }),
              ],
            },
          ),
        );
        expect(await form.field('O').count()).toBe(0);
        await form.field('T').selectOption('a');
        await form.field('O').selectOption('y');
        await form.field('N').fill('3');
        await form.field('T').selectOption('b');
        await expect.poll(() => optionsOf(form.field('O'))).toEqual(['z', 'w']);
        await form.refuse();
        await expect.poll(form.errors).toEqual(['N: Enter 9 or more']);
        await form.field('N').fill('');
        expect(await form.submit()).toEqual({ t: 'b', o: 'w' });
        await form.field('T').selectOption('a');
        expect(await form.submit()).toEqual({ t: 'a', o: 'y' });
      });

      test('a revealed field reveals the next, through a dependency and an if inside it', async () => {
        const needsC = when(is('b', 'x'), { properties: { c: text }, required: ['c'] });
        const form = await open(
          object({ a: text }, { dependencies: { a: { properties: { b: { enum: ['x', 'y'] } }, ...needsC } } }),
        );
        await form.field('A').fill('given');
        await form.field('B').selectOption('x');
        await form.refuse();
        await expect.poll(form.errors).toEqual(['C: Fill in this field']);
        await form.field('C').fill('c');
        expect(await form.submit()).toEqual({ a: 'given', b: 'x', c: 'c' });
        await form.field('A').fill('');
        expect([await form.field('C').count(), await form.submit()]).toEqual([0, {}]);
      });

      test('a condition reads into a section, and changes one, which keeps what was typed and the focus', async () => {
        const tls = object({ port: { type: 'integer' }, name: text });
        const isHigh = {
          properties: { tls: { properties: { port: { minimum: 100 } }, required: ['port'] } },
          required: ['tls'],
        };
        const form = await open(
          object({ tls }, when(isHigh, { properties: { tls: { properties: { why: text }, required: ['why'] } } })),
        );
        await form.field('Name').fill('kept');
        await form.field('Port').pressSequentially('4430');
        expect(await form.focused()).toBe('Port');
        await form.field('Why').fill('so');
        expect(await form.submit()).toEqual({ tls: { port: 4430, name: 'kept', why: 'so' } });
        await form.field('Port').fill('1');
        expect(await form.submit()).toEqual({ tls: { port: 1, name: 'kept' } });
      });

      test('each row of a list follows its own condition, and opens in the case of its saved value', async () => {
        const items = object(
          { t: { enum: ['a', 'b'] } },
          when(is('t', 'a'), { properties: { o: box } }, { properties: { o: text } }),
        );
        const saved = {
          rows: [
            { t: 'b', o: 'text' },
            { t: 'a', o: true },
          ],
        };
        const form = await open(object({ rows: { type: 'array', items } }), saved);
        expect(await form.field('O').evaluateAll((inputs) => inputs.map(({ type }) => type))).toEqual([
          'text',
          'checkbox',
        ]);
        expect(await form.submit()).toEqual(saved);
      });

      test("a dependency's oneOf leaves the choice that picks it open", async () => {
        const oneOf = [
          { properties: { pet: { const: 'cat' }, size: { enum: ['small'], title: 'Cat size' } } },
          { properties: { pet: { const: 'dog' }, size: { type: 'integer', title: 'Dog size' } }, required: ['size'] },
        ];
        const form = await open(object({ pet: { enum: ['cat', 'dog'] } }, { dependencies: { pet: { oneOf } } }), {
          pet: 'cat',
        });
        await form.field('Pet').selectOption('dog');
        await form.field('Dog size').fill('3');
        expect([await optionsOf(form.field('Pet')), await form.submit()]).toEqual([
          ['cat', 'dog'],
          { pet: 'dog', size: 3 },
        ]);
      });

      test('a field that waits for a box to be false is there from the start', async () => {
        const form = await open(
          object({ auto: box }, when(is('auto', false), { properties: { port: text }, required: ['port'] })),
        );
        await form.field('Port').fill('80');
        expect(await form.submit()).toEqual({ auto: false, port: '80' });
        await form.field('Auto').check();
        expect(await form.submit()).toEqual({ auto: true });
      });

      test('a saved value whose condition does not hold is kept', async () => {
        const form = await open(object({ t: { enum: ['a', 'b'] } }, when(is('t', 'a'), { properties: { o: text } })), {
          t: 'b',
          o: 'old',
        });
        expect([await form.field('O').count(), await form.submit()]).toEqual([0, { t: 'b', o: 'old' }]);
        await form.field('T').selectOption('a');
        expect(await form.field('O').inputValue()).toBe('old');
      });

      test.each([
        ['anyOf', { anyOf: [{ required: ['a'] }, { required: ['b'] }] }, {}, 'Fill in at least one of First, B'],
        [
          'oneOf',
          { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
          { a: 'a', b: 'b' },
          'Fill in exactly one of First, B',
        ],
        ['not', { not: { required: ['a', 'b'] } }, { a: 'a', b: 'b' }, 'B: Fill in either this or First'],
        ['maxProperties', { maxProperties: 1 }, { a: 'a', b: 'b' }, 'First, B: Give at most 1 item'],
        ['minProperties', { minProperties: 2 }, { a: 'a' }, 'B: Give at least 2 items'],
        [
          'an address with other letters',
          { properties: { u: { ...text, format: 'uri' } } },
          { u: 'https://straße.example' },
          expect.stringMatching(/^U: Use only the letters a to z/),
        ],
        ['dependentRequired', { dependentRequired: { a: ['b'] } }, { a: 'a' }, 'B: Fill in this field'],
        ['a required key with no schema', { required: ['c'] }, {}, 'C: Fill in this field'],
        ['multipleOf', { properties: { n: { type: 'integer', multipleOf: 5 } } }, { n: 7 }, 'N: Enter a multiple of 5'],
        [
          'a hidden field',
          { properties: { h: { ...text, hidden: true } }, required: ['h'] },
          {},
          'H: Fill in this field',
        ],
        ['a key that was only kept', { propertyNames: { maxLength: 1 } }, { long: 1 }, 'Name: Use at most 1 character'],
      ])('the error of %s names a field that can be changed', async (_, rule, saved, error) => {
        const form = await open({ ...object({ a: { ...text, title: 'First' }, b: text }), ...rule }, saved);
        await form.refuse();
        await expect.poll(form.errors).toEqual([error]);
      });

      test('a box whose key is not allowed can be taken out', async () => {
        const form = await open(object({ a: text, b: box }, { not: { required: ['a', 'b'] } }), { a: 'a', b: false });
        await form.refuse();
        await form.button('Remove: B').click();
        expect(await form.submit()).toEqual({ a: 'a' });
      });

      test('the errors are those of the branch on show', async () => {
        const oneOf = [
          object({ id: text }, { title: 'By id', required: ['id'] }),
          object({ user: text, pin: text }, { title: 'By login', required: ['user', 'pin'] }),
        ];
        const form = await open(object({ who: { oneOf } }));
        await form.field('Who').selectOption('By login');
        await form.refuse();
        await expect.poll(form.errors).toEqual(['User: Fill in this field', 'Pin: Fill in this field']);
      });

      test("an optional section's defaults do not set off its rules", async () => {
        const auth = object(
          { type: { ...text, default: 'Bearer' }, key: text },
          { anyOf: [{ required: ['key'] }, { required: ['file'] }] },
        );
        const form = await open(object({ auth }));
        expect(await form.submit()).toEqual({});
        await form.field('Key').fill('k');
        expect(await form.submit()).toEqual({ auth: { type: 'Bearer', key: 'k' } });
      });
    });
  },
  [19],
);
