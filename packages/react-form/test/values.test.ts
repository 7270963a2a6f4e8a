import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';

inBrowser((open) => {
  test('typed numbers are never rewritten, and blank is absent', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ a: Number, b: v.int(), c: Number, d: Number }) }));
    let typed = '';
    for (const key of '-0.5') {
      await form.field('A').press(key);
      typed += key;
      expect(await form.field('A').inputValue()).toBe(typed);
    }
    await form.field('B').fill(' 1.0 ');
    await form.field('C').fill('7');
    await form.field('C').fill(' ');
    expect(await form.submit()).toStrictEqual({ a: -0.5, b: 1 });
    expect(await form.field('B').inputValue()).toBe(' 1.0 ');
  });

  test('German reads both marks, and refuses what could mean two numbers', async () => {
    const form = await open(({ v, de }) => ({
      schema: v.schema({ a: Number, b: Number, c: Number, d: v.int() }),
      locale: 'de',
      messages: de,
    }));
    for (const [label, text] of Object.entries({ A: '1,5', B: '1.5', C: '1.500', D: '1.5' }))
      await form.field(label).fill(text);
    await form.refuse();
    await expect
      .poll(form.errors)
      .toEqual(['C: Das kann 1500 oder 1,5 bedeuten. Geben Sie eines davon ein', 'D: Geben Sie eine ganze Zahl ein']);
    await form.field('C').fill('1,500');
    await form.field('D').fill('');
    expect(await form.submit()).toEqual({ a: 1.5, b: 1.5, c: 1.5 });
  });

  test("a select returns its option's own value, starts empty and can be emptied", async () => {
    const form = await open(() => ({
      fields: [
        {
          name: 'pick',
          type: 'select',
          options: [
            [5, 'Five'],
            ['5', 'Text'],
            [true, 'Yes'],
            [null, 'Null'],
            ['', 'Blank'],
          ],
        },
      ],
    }));
    expect(await form.submit()).toStrictEqual({});
    for (const [label, pick] of Object.entries({ Five: 5, Text: '5', Yes: true, Null: null, Blank: '' })) {
      await form.field('Pick').selectOption({ label });
      expect(await form.submit()).toStrictEqual({ pick });
    }
    await form.field('Pick').selectOption({ index: 0 });
    expect(await form.submit()).toStrictEqual({});
  });

  test('a cleared suggestion stays cleared, and a cleared default says that it will apply', async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize(
        { a: String, port: v.optional(v.int(), { default: 25 }) },
        { suggested: { a: 'old', port: 587 } },
      ),
    }));
    expect(await form.submit()).toEqual({ a: 'old', port: 587 });
    await form.field('A').fill('');
    await form.field('Port').fill('');
    await form.page.getByText('Left empty, this will be 25').waitFor();
    expect(await form.submit()).toStrictEqual({});
    expect(await form.field('A').inputValue()).toBe('');
  });

  test('an unticked box and an emptied list do not turn back into their defaults', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({
        must: v.required(Boolean),
        may: Boolean,
        on: v.optional(Boolean, { default: true }),
        days: v.optional(v.multiSelect(['Mon']), { default: ['Mon'] }),
      }),
    }));
    await form.field('On').uncheck();
    await form.field('Mon').uncheck();
    expect(await form.submit()).toStrictEqual({ must: false, on: false, days: [] });
  });

  test('an optional section is left out when emptied again, and a collapsed one submits its defaults', async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize({
        proxy: { host: v.required(String), port: v.optional(v.int(), { default: 80 }), secure: v.required(Boolean) },
        more: v.section({ retries: v.optional(v.int(), { default: 3 }) }, { collapsed: true }),
        always: v.required({ note: String }),
      }),
    }));
    await form.field('Host').fill('a');
    expect((await form.submit()).proxy).toEqual({ host: 'a', port: 80, secure: false });
    await form.field('Host').fill('');
    expect(await form.field('Retries').isVisible()).toBe(false);
    expect(await form.submit()).toStrictEqual({ more: { retries: 3 }, always: {} });
  });

  test('nullable fields', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({
        a: v.required(v.maybe(String)),
        b: v.maybe(Number),
        c: v.optional(v.maybe(Number), { default: 5 }),
      }),
    }));
    await form.field('No value: C').check();
    expect(await form.submit()).toStrictEqual({ a: null, c: null });
    await form.field('No value: C').uncheck();
    expect(await form.submit()).toStrictEqual({ a: null, c: 5 });
  });

  test('hidden fields cascade, work per row, and have their text again', async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize({
        rows: [
          {
            auth: v.required(Boolean),
            user: v.required(v.all(String, v.lower()), { visible: { field: 'auth', value: true } }),
            reason: v.required(String, { visible: { field: 'user', value: 'root' } }),
          },
        ],
      }),
      initialValues: { rows: [{}, {}] },
    }));
    await form.field('Auth').nth(1).check();
    await form.field('User').fill('ROOT');
    await form.field('Reason').fill('why');
    await form.field('Auth').nth(1).uncheck();
    expect(await form.field('Reason').count()).toBe(0);
    expect(await form.submit()).toStrictEqual({ rows: [{ auth: false }, { auth: false }] });
    await form.field('Auth').nth(1).check();
    expect(await form.field('Reason').inputValue()).toBe('why');
    expect((await form.submit()).rows[1]).toEqual({ auth: true, user: 'ROOT', reason: 'why' });
  });

  test("switching a union's branch and back keeps what was typed", async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({
        link: v.required(
          v.union('type', [
            { type: 'tcp', host: v.required(String) },
            { type: 'serial_port', baud: v.int() },
          ]),
        ),
        size: v.any('auto', v.int()),
      }),
      initialValues: { size: 4 },
    }));
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Link: Fill in this field']);
    await form.field('Link').selectOption('Tcp');
    await form.field('Host').fill('a');
    await form.field('Link').selectOption('Serial port');
    expect(await form.submit()).toEqual({ link: { type: 'serial_port' }, size: 4 });
    await form.field('Link').selectOption('Tcp');
    await form.field('Size').selectOption('Auto');
    expect(await form.field('Host').inputValue()).toBe('a');
    expect(await form.submit()).toEqual({ link: { type: 'tcp', host: 'a' }, size: 'auto' });
  });

  test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('dates keep their digits in %s', async (timezoneId) => {
    const form = await open(
      ({ v }) => ({
        schema: v.schema({
          day: v.date({ format: '%m/%d/%Y' }),
          moment: v.datetime(),
          kept: v.datetime(),
          time: v.datetime({ format: '%I:%M %p' }),
        }),
        initialValues: { day: '12/31/2025', kept: '2026-01-01T00:00:00.123456Z' },
      }),
      { timezoneId },
    );
    expect(await form.field('Day').evaluate((input) => [input.type, input.value])).toEqual(['date', '2025-12-31']);
    await form.field('Day').fill('2026-03-01');
    // In Los Angeles, the clocks skip this hour.
    await form.field('Moment').fill('2026-03-08T02:30');
    await form.field('Time').fill('00:05');
    expect(await form.submit()).toEqual({
      day: '03/01/2026',
      moment: '2026-03-08T02:30:00.000000Z',
      kept: '2026-01-01T00:00:00.123456Z',
      time: '12:05 AM',
    });
  });

  test('a half-typed date is an error, not an empty field', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ day: v.date() }) }));
    await form.field('Day').pressSequentially('03');
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Day: Enter a complete, valid date']);
  });

  test('a secret that is set is left out, replaced or cleared', async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize({ key: v.optional(String, { secret: true }) }, { suggested: { key: 'old' } }),
    }));
    await form.page.getByText('A value is saved').waitFor();
    expect(await form.submit()).toStrictEqual({});
    await form.field('Key').fill('new');
    expect(await form.submit()).toEqual({ key: 'new' });
    expect(await form.field('Key').evaluate((input) => [input.type, input.defaultValue])).toEqual(['password', '']);
    await form.button('Show: Key').click();
    expect(await form.field('Key').getAttribute('type')).toBe('text');
    await form.field('Key').fill('');
    await form.button('Clear: Key').click();
    expect(await form.submit()).toEqual({ key: null });
    await form.button('Undo: Key').click();
    expect(await form.submit()).toStrictEqual({});
  });

  test("a row's secret moves with its row", async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize(
        { rows: [{ key: v.required(String, { secret: true }) }] },
        { suggested: { rows: [{ key: 'a' }, { key: 'b' }] } },
      ),
    }));
    await form.button('Move up: Rows 2').click();
    expect((await form.submit()).rows.map((row) => row.key.$secret)).toEqual(['["rows",1,"key"]', '["rows",0,"key"]']);
  });

  test('awkward keys', async () => {
    const names = ['a.b', 'x[0]', '1', 'constructor', '__proto__', 'nodeName', 'parentNode'];
    const form = await open(
      (_, names) => ({ fields: names.map((name) => ({ name, label: name, type: 'string', required: true })) }),
      { argument: names },
    );
    await form.refuse();
    await expect.poll(form.errors).toEqual(names.map((name) => `${name}: Fill in this field`));
    for (const name of names) await form.field(name).fill(name);
    await form.submit();
    expect(Object.entries(JSON.parse(await form.page.evaluate('JSON.stringify(kit.submitted[0])'))).sort()).toEqual(
      names.map((name) => [name, name]).sort(),
    );
  });

  test('a value set with no event is submitted', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ username: String, password: String }, { required: true }),
    }));
    await form.page.evaluate(() => {
      for (const input of document.querySelectorAll('input')) input.value = input.autocomplete;
    });
    expect(await form.submit()).toEqual({ username: 'username', password: 'current-password' });
  });

  test('composition is left alone, and its Enter does not submit', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ name: String }) }));
    const session = await form.page.context().newCDPSession(form.page);
    await form.field('Name').focus();
    for (const text of ['に', 'にほ', 'にほん'])
      await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
    await session.send('Input.insertText', { text: '日本' });
    await session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'Enter',
      text: '\r',
      windowsVirtualKeyCode: 229,
    });
    expect(await form.submitted()).toEqual([]);
    await form.page.keyboard.press('Enter');
    await expect.poll(form.submitted).toEqual([{ name: '日本' }]);
  });

  test('after new descriptors, each field shows what it submits, and unreadable text is still there', async () => {
    const fields = (suggested_value, more) => [
      ...more,
      { name: 'key', type: 'string', secret: true },
      { name: 'hint', type: 'string', description: { suggested_value } },
      { name: 'size', type: 'float', valueMin: more.length },
    ];
    const form = await open((_, fields) => ({ fields }), { argument: fields('old', []) });
    await form.field('Size').fill('1,500');
    await form.field('Key').fill('typed');
    await form.page.evaluate(
      (fields) => window.kit.show({ fields }),
      fields('new', [{ name: 'user', type: 'string' }]),
    );
    await form.field('User').waitFor();
    expect(await Promise.all(['User', 'Key', 'Hint', 'Size'].map((label) => form.field(label).inputValue()))).toEqual([
      '',
      'typed',
      'new',
      '1,500',
    ]);
    expect(await form.focused()).toBe('Key');
    await form.field('Size').fill('0');
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Size: Enter 1 or more']);
    await form.field('Size').fill('');
    expect(await form.submit()).toEqual({ key: 'typed', hint: 'new' });
  });

  test('unticking the only box of a section submits false', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({
        a: v.optional({ x: Boolean }, { default: { x: true } }),
        b: v.maybe({ y: Boolean }),
        c: v.optional({ z: String }, { default: { z: 'z' } }),
      }),
      initialValues: { b: { y: true } },
    }));
    await form.field('X').uncheck();
    await form.field('Y').uncheck();
    await form.field('Z').fill('');
    expect(await form.submit()).toStrictEqual({ a: { x: false }, b: { y: false }, c: {} });
  });

  test('new descriptors keep what was typed, and equal ones change nothing', async () => {
    const form = await open(() => ({ fields: [{ name: 'a', type: 'string' }] }));
    await form.field('A').fill('typed');
    await form.page.evaluate(() => window.kit.show({ fields: [{ name: 'a', type: 'string' }] }));
    expect(await form.focused()).toBe('A');
    await form.page.evaluate(() =>
      window.kit.show({
        fields: [
          { name: 'b', type: 'integer', default: 1 },
          { name: 'a', type: 'string' },
        ],
      }),
    );
    await form.field('B').waitFor();
    expect(await form.submit()).toEqual({ a: 'typed', b: 1 });
  });
});
