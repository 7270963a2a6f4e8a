import { expect, test } from 'vitest';
import { inBrowser, readyToEdit } from './harness.js';

const KEY = '-----BEGIN KEY-----\nabc\n-----END KEY-----\n';

inBrowser((open) => {
  test('white space goes from around an address, and alone fills no required field', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({
        a: v.host(),
        b: v.url(),
        c: v.email(),
        db_host: String,
        ips: [v.ip()],
        name: v.required(String),
        gap: String,
      }),
      initialValues: { ips: ['::1'] },
    }));
    const typed = {
      A: ' my_host\u200b',
      B: 'https://a.example\u00a0',
      C: '\ta@b.example ',
      'Db host': ' h ',
      'Ips 1': ' ::2',
      Name: '  ',
      Gap: ' ',
    };
    for (const [label, text] of Object.entries(typed)) await form.field(label).fill(text);
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Name: Fill in this field']);
    await form.field('Name').fill(' n ');
    expect(await form.submit()).toEqual({
      a: 'my_host',
      b: 'https://a.example',
      c: 'a@b.example',
      db_host: 'h',
      ips: ['::2'],
      name: ' n ',
      gap: ' ',
    });
  });

  test('a secret keeps its spaces, and says so', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ key: v.required(String, { secret: true }) }) }));
    const note = form.page.getByText('starts or ends with a space');
    await form.field('Key').pressSequentially('a b');
    expect(await note.count()).toBe(0);
    await form.field('Key').press('Space');
    await note.waitFor();
    expect(await form.submit()).toEqual({ key: 'a b ' });
  });

  test.each([
    ['Unix', KEY],
    ['Windows', KEY.replaceAll('\n', '\r\n')],
  ])('a key pasted into a secret keeps its %s line ends, and stays masked', async (_, key) => {
    const form = await open(({ v }) => ({ schema: v.schema({ key: v.required(String, { secret: true }) }) }), {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await form.field('Key').focus();
    await form.page.evaluate((text) => navigator.clipboard.writeText(text), key);
    await form.page.keyboard.press('ControlOrMeta+V');
    const look = () =>
      form
        .field('Key')
        .evaluate((box) => [box.localName, getComputedStyle(box).webkitTextSecurity, box.spellcheck, box.textContent]);
    await expect.poll(look).toEqual(['textarea', 'disc', false, '']);
    await form.page.keyboard.type('x');
    expect(await form.submit()).toEqual({ key: `${key}x` });
    await form.button('Show: Key').click();
    expect(await look()).toEqual(['textarea', 'none', false, '']);
  });

  test('a secret of several lines is masked from the start, and a password stays on its line', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ key: v.optional(String, { secret: true, widget: 'textarea' }), password: String }),
    }));
    expect(await form.field('Key').evaluate((box) => getComputedStyle(box).webkitTextSecurity)).toBe('disc');
    await form.field('Password').fill('pass\n');
    expect([await form.field('Password').getAttribute('type'), await form.submit()]).toEqual([
      'password',
      { password: 'pass' },
    ]);
  });

  test('a domain is never rewritten', async () => {
    const form = await open(() => ({
      fields: [
        { name: 'a', selector: { text: { type: 'email' } } },
        { name: 'b', type: 'string', format: 'email' },
      ],
    }));
    for (const label of ['A', 'B']) await form.field(label).pressSequentially('a@straße.example');
    await form.refuse();
    await expect.poll(form.errors).toEqual([expect.stringMatching(/^B: Use only the letters a to z/)]);
    await form.field('B').fill('');
    expect(await form.submit()).toEqual({ a: 'a@straße.example' });
  });

  test('one box for several alternatives suggests the choices among them', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ size: v.any(v.oneOf(['auto', 'full']), String) }) }));
    const suggested = () =>
      form.field('Size').evaluate((box) => [...(box.list?.options ?? [])].map(({ value }) => value));
    await expect.poll(suggested).toEqual(['auto', 'full']);
  });

  test('alternatives that one box can read are one box', async () => {
    const form = await open(({ v, serialize }) => ({
      fields: serialize({
        to: v.any(v.hostname(), v.ip()),
        port: v.any(v.port(), v.match(/[a-z]+$/)),
        id: v.any(String, v.int()),
      }),
      initialValues: { id: '7' },
    }));
    expect(await form.page.locator('select').count()).toBe(0);
    await form.field('To').fill('not one');
    await form.refuse();
    await expect.poll(form.errors).toEqual([expect.stringMatching(/^To: Enter a host name or an IP address/)]);
    for (const [label, text] of Object.entries({ To: ' ::1 ', Port: '80', Id: '8' }))
      await form.field(label).fill(text);
    expect(await form.submit()).toEqual({ to: '::1', port: 80, id: '8' });
    await form.field('Port').fill('http');
    expect((await form.submit()).port).toBe('http');
  });

  test('a field that is visible while a box is false appears, and its value arrives', async () => {
    const props = ({ v }, initialValues) => ({
      schema: v.schema({ auto: Boolean, port: v.required(String, { visible: { field: 'auto', value: false } }) }),
      initialValues,
    });
    const fresh = await open(props);
    await fresh.refuse();
    await expect.poll(fresh.errors).toEqual(['Port: Fill in this field']);
    const saved = await open(props, { argument: {} });
    expect(await saved.submit()).toEqual({});
    await saved.field('Port').fill('80');
    expect(await saved.submit()).toEqual({ auto: false, port: '80' });
  });

  test('an unticked consent box asks to be ticked', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ terms: v.required(v.all(Boolean, v.truthy())) }) }));
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Terms: Tick this box to continue']);
  });

  test('saved blanks and keys without a field come back', async () => {
    const saved = { name: '', base: '', n: { a: null }, note: 'keep' };
    const form = await open(
      ({ v, serialize }, initialValues) => {
        const definition = {
          name: v.required(String),
          base: v.optional(String, { default: '/' }),
          n: { a: v.maybe(String) },
        };
        return { fields: serialize(v.schema(definition, { extra: 'allow' })), initialValues };
      },
      { argument: saved },
    );
    expect([await form.submit(), await form.page.getByText('Left empty').count()]).toEqual([saved, 0]);
  });

  test("a prefilled null or '' that is not allowed is a blank, in every control", async () => {
    const form = await open(({ v, serialize }) => {
      const ours = serialize({
        text: String,
        mail: v.email(),
        number: Number,
        box: Boolean,
        pick: v.oneOf(['a']),
        many: v.multiSelect(['a']),
        day: v.date(),
        fixed: 1,
        rows: [String],
        map: v.record(String, String),
        pair: v.exactSequence([Number, Number]),
        either: v.any('a', [String]),
        part: { inner: String },
      });
      const theirs = ['entity', 'country', 'duration', 'color_rgb', 'location', 'object'].map((name) => ({
        name,
        selector: { [name]: {} },
      }));
      const fields = [...ours, ...theirs];
      return {
        fields,
        initialValues: { ...Object.fromEntries(fields.map(({ name }) => [name, null])), mail: '', unknown: 1 },
      };
    });
    expect([await form.submit(), await form.page.getByText('null').count()]).toStrictEqual([{}, 0]);
  });

  test('a keystroke does not rewrite the name of its box, which a listener can still read', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ host: String }) }));
    await readyToEdit(form.page);
    await form.field('Host').evaluate((box) => {
      window.seen = [];
      new MutationObserver(() => window.seen.push('rewritten')).observe(box, { attributeFilter: ['name'] });
      addEventListener('input', (event) => window.seen.push(event.target.name));
    });
    await form.field('Host').pressSequentially('abc');
    expect(await form.page.evaluate('seen')).toEqual(['host', 'host', 'host']);
    expect(await form.field('Host').evaluate((box) => Object.hasOwn(box, 'name'))).toBe(false);
  });

  test('a widget can give its box another name, or none, as it is typed in', async () => {
    const form = await open(({ v, ui, React }) => {
      const Text = ui.createWidgets({}).string;
      const renamed = (props) =>
        React.createElement(Text, { ...props, control: { ...props.control, name: props.value } });
      return { schema: v.schema({ host: String }), widgets: { string: renamed } };
    });
    await readyToEdit(form.page);
    const names = [];
    for (const key of ['a', 'b', 'Backspace', 'Backspace']) {
      await form.field('Host').press(key);
      names.push(await form.field('Host').getAttribute('name'));
    }
    expect(names).toEqual(['a', 'ab', 'a', null]);
  });
});
