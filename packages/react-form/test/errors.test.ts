import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';

inBrowser((open) => {
  test.each(['schema', 'fields'])(
    'from %s, an error comes on leaving an edited field and goes when corrected',
    async (source) => {
      const form = await open(
        ({ v, serialize }, source) => {
          const schema = v.schema(
            { name: v.all(String, v.length({ min: 5 })), age: v.all(v.int(), v.range({ min: 18 })) },
            { required: true },
          );
          return source === 'schema' ? { schema } : { fields: serialize(schema) };
        },
        { argument: source },
      );
      await form.field('Age').focus();
      await form.field('Name').pressSequentially('abc');
      expect(await form.errors()).toEqual([]);
      await form.page.keyboard.press('Tab');
      await expect.poll(form.errors).toEqual(['Name: Use at least 5 characters']);
      expect(
        await form
          .field('Name')
          .evaluate((input) => [
            input.ariaInvalid,
            document.getElementById(input.getAttribute('aria-describedby')).textContent,
          ]),
      ).toEqual(['true', 'Use at least 5 characters']);
      await form.field('Name').fill('abcde');
      expect(await form.errors()).toEqual([]);
    },
  );

  test('an error is written again when only its params change', async () => {
    const form = await open(({ v }) => {
      const above = ({ low, high }) => {
        if (high < low) throw new v.Invalid('range_min', { params: { min: low } });
      };
      return {
        schema: v.schema({ low: Number, high: Number }, { rules: [v.rule(['low', 'high'], above, { at: 'high' })] }),
      };
    });
    await form.field('Low').fill('5');
    await form.field('High').fill('1');
    await form.field('Low').focus();
    await expect.poll(form.errors).toEqual([expect.stringMatching(/^High: .*5/)]);
    await form.field('Low').fill('7');
    await expect.poll(form.errors).toEqual([expect.stringMatching(/^High: .*7/)]);
  });

  test('an error that appears does not take a click away', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ mail: v.email(), agree: Boolean }) }));
    await form.field('Mail').fill('x');
    await form.field('Agree').click({ delay: 100 });
    expect(await form.field('Agree').isChecked()).toBe(true);
    await expect.poll(form.errors).toHaveLength(1);
  });

  test('submit opens the section of the first error and focuses its field', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({
        a: String,
        more: v.required(v.section({ b: v.required(String) }, { collapsed: true })),
        c: v.required(String),
      }),
    }));
    await form.refuse();
    await expect.poll(form.focused).toBe('B');
    expect(await form.field('B').isVisible()).toBe(true);
  });

  test('messages are for end users, with plurals and the labels of other fields', async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize(
        v.schema(
          {
            tags: v.required(v.all([String], v.length({ min: 1 }))),
            share: v.range({ min: 0, max: 1, minIncluded: false }),
            pin: v.match(/\d+$/, { message: 'Digits only' }),
            again: v.optional(String, { sameAs: 'api_key' }),
            api_key: v.exclusive('auth', String),
            user: v.exclusive('auth', String),
            x: v.inclusive('point', Number),
            y: v.inclusive('point', Number),
            z: String,
          },
          { rules: [v.atLeastOne(['y', 'z'])] },
        ),
      ),
      initialValues: { share: 0, pin: 'a', again: 'b', api_key: 'a', user: 'a', x: 1 },
    }));
    await form.refuse();
    await expect
      .poll(form.errors)
      .toEqual([
        'Tags: Give at least 1 item',
        'Share: Enter more than 0',
        'Pin: Digits only',
        'Again: This must match Api key',
        'User: Fill in either this or Api key',
        'Y: Fill this in together with X',
        'Fill in at least one of Y, Z',
      ]);
  });

  test.each([
    [
      'a list',
      [
        { path: ['more', 'a'], message: 'Taken' },
        { path: ['gone'], message: 'Stale' },
        { path: [], message: 'No' },
      ],
    ],
    ["Home Assistant's object", { errors: { more: { a: 'Taken' }, gone: 'Stale', base: ['No'] } }],
  ])('server errors as %s show at their field, or at form level where it is hidden', async (_, refusal) => {
    const form = await open(
      ({ v }, refusal) => ({
        schema: v.schema({ more: { a: String }, gone: v.optional(String, { visible: false }) }),
        onSubmit: async () => refusal,
      }),
      { argument: refusal },
    );
    await form.submit();
    await expect.poll(form.errors).toEqual(['A: Taken', 'Gone: StaleNo']);
    await expect.poll(form.focused).toBe('A');
    await form.field('A').fill('other');
    expect(await form.errors()).toEqual(['Gone: StaleNo']);
  });

  test("another backend's errors of an odd shape still show", async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ a: String }),
      onSubmit: () =>
        Response.json(
          {
            errors: [
              { path: 'a', msg: 'Bad' },
              { path: null, message: 'No', params: null },
            ],
          },
          { status: 400 },
        ),
    }));
    await form.submit();
    await expect.poll(form.errors).toEqual(['A: This value is not valid', 'No']);
  });

  test('the errors prop shows, changes and clears', async () => {
    const fields = [{ name: 'a', type: 'string' }];
    const form = await open((_, fields) => ({ fields }), { argument: fields });
    for (const [errors, shown] of [
      [{ a: 'One' }, ['A: One']],
      [{ a: 'Two' }, ['A: Two']],
      [null, []],
    ]) {
      await form.page.evaluate((props) => window.kit.show(props), { fields, errors });
      await expect.poll(form.errors).toEqual(shown);
    }
  });

  test('data that onSubmit returns is not taken for errors', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ a: String }),
      onSubmit: () => ({ a: 'saved', title: 'Saved', status: 'ok' }),
    }));
    await form.submit();
    expect(await form.errors()).toEqual([]);
  });

  test.each(['throws', 'answers 500'])('a submit that %s keeps all input', async (mode) => {
    const form = await open(
      ({ v }, mode) => ({
        schema: v.schema({ a: String }),
        onSubmit: () => (mode === 'throws' ? Promise.reject(new Error('offline')) : new Response('', { status: 500 })),
      }),
      { argument: mode },
    );
    await form.field('A').fill('kept');
    await form.submit();
    await expect.poll(form.errors).toEqual(['That did not go through. Your input is still here; try again.']);
    expect(await form.submit()).toEqual({ a: 'kept' });
    await expect.poll(() => form.faults.length).toBe(mode === 'throws' ? 2 : 0);
    form.faults.length = 0;
  });

  test.each(['at once', 'never'])('a double click submits once where the answer comes %s', async (when) => {
    const form = await open(
      ({ v }, when) => ({ schema: v.schema({ a: String }), onSubmit: () => when === 'never' && new Promise(() => {}) }),
      { argument: when },
    );
    await form.button('Submit').dblclick({ delay: 30 });
    if (when === 'never') await form.field('A').press('Enter');
    expect(await form.submitted()).toHaveLength(1);
  });

  test('where the checks cannot be fetched, the server gets the input', async () => {
    const form = await open(() => ({ fields: [{ name: 'a', type: 'string', lengthMin: 5 }] }));
    await form.page.route(/descriptor-checks/, (route) => route.abort());
    await form.field('A').fill('x');
    expect(await form.submit()).toEqual({ a: 'x' });
    expect(form.faults.splice(0).join()).toContain('Failed to fetch');
  });

  test('where the code of live checks cannot be fetched, the input is still handed over', async () => {
    const form = await open(() => ({ fields: [] }));
    await form.page.route(/\/live[-.]/, (route) => route.abort());
    await form.page.evaluate(
      `kit.show({ fields: [{ name: 'a', type: 'string', check: 'free' }], checks: { free: () => 'taken' } })`,
    );
    await form.field('A').fill('x');
    expect(await form.submit()).toEqual({ a: 'x' });
    expect(form.faults.splice(0).join()).toContain('Failed to fetch');
  });

  test('where the wording of errors cannot be fetched, they are still shown, and can be mended', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ a: v.all(String, v.length({ min: 2 })) }) }));
    await form.page.route(/in-use/, (route) => route.abort());
    await form.field('A').fill('x');
    await form.refuse();
    await expect.poll(form.errors).toEqual([expect.stringMatching(/^A: .*at least 2/)]);
    await form.field('A').fill('xx');
    expect(await form.submit()).toEqual({ a: 'xx' });
    expect(form.faults.splice(0).join()).toContain('Failed to fetch');
  });
});
