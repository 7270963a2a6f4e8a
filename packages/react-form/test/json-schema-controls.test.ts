import { describe, expect, test } from 'vitest';
import { accessibilityViolations, scrollsSideways } from '../../../testing/browser.js';
import { inBrowser } from './harness.js';
import { object, opener, optionsOf, text } from './json-schema-forms.js';

const auth = {
  oneOf: [
    object({ mode: { const: 'none', title: 'Mode' } }, { title: 'No sign-in' }),
    object({ mode: { enum: ['key'], title: 'Mode' }, key: { ...text, airbyte_secret: true } }, { title: 'API key' }),
  ],
};

inBrowser(
  (openProps) => {
    describe.each(['schema', 'fields'])('from %s', (source) => {
      const open = opener(openProps, source);

      test('annotations shape the controls', async () => {
        const form = await open(
          object({
            last: text,
            id: { ...text, readOnly: true, order: 1 },
            old: { ...text, deprecated: true, examples: ['such'], order: 2 },
            notes: {
              ...text,
              multiline: true,
              order: 0,
              description: 'See <a href="https://a.example">this</a>.<br><b>Not</b> <img src=x>',
            },
            wait: { type: 'integer', units: 'ms', placeholder: 50 },
            site: { ...text, format: 'uri' },
            inner: { ...text, airbyte_hidden: true },
            days: { type: 'array', items: { enum: ['Mon', 'Tue'] } },
          }),
          { id: 'i', inner: 'kept' },
        );
        const { page } = form;
        expect(await page.locator('.fw-label').allTextContents()).toEqual([
          'Notes',
          'Id',
          'Old',
          'Last',
          'Wait',
          'Site',
          'Days',
        ]);
        expect(await form.field('Id').isEditable()).toBe(false);
        expect([
          await form.field('Old').getAttribute('placeholder'),
          await form.field('Wait').getAttribute('placeholder'),
        ]).toEqual(['such', '50']);
        for (const shown of ['Deprecated', 'ms']) await page.getByText(shown, { exact: true }).waitFor();
        expect(await page.getByRole('link', { name: 'this' }).getAttribute('href')).toBe('https://a.example');
        expect(await page.locator('.fw-help').first().innerText()).toBe('See this.\nNot <img src=x>');
        await form.field('Notes').fill('a\nb');
        await form.field('Site').fill(' mailto:a@b.example ');
        await form.field('Tue').check();
        expect(await form.submit()).toEqual({
          id: 'i',
          inner: 'kept',
          notes: 'a\nb',
          site: 'mailto:a@b.example',
          days: ['Tue'],
        });
      });

      test("a list starts with the rows that it needs, under its items' title and with their default", async () => {
        const list = (item) => ({ type: 'array', minItems: 2, items: { ...text, ...item } });
        const form = await open(object({ a: list({ title: 'Peer', default: 'x' }), b: list() }, { required: ['a'] }));
        await form.field('Peer 2').fill('y');
        expect([await form.field('B 2').count(), await form.submit()]).toEqual([1, { a: ['x', 'y'] }]);
        await form.field('B 1').fill('z');
        await form.refuse();
        await expect.poll(form.errors).toEqual(['B 2: Fill in this field']);
      });

      test('branches and options show their titles, and a tag is sent unseen', async () => {
        const level = {
          oneOf: [
            { title: 'Quiet', enum: [0] },
            { title: 'Loud', const: 1 },
          ],
        };
        const form = await open(object({ auth, level }));
        expect([await optionsOf(form.field('Auth')), await optionsOf(form.field('Level'))]).toEqual([
          ['No sign-in', 'API key'],
          ['Quiet', 'Loud'],
        ]);
        await form.field('Auth').selectOption('No sign-in');
        expect([await form.field('Mode').count(), await form.submit()]).toEqual([0, { auth: { mode: 'none' } }]);
      });

      test('the branch that a saved value satisfies opens, and shared fields outlast a change of branch', async () => {
        const size = (title, limits) => ({
          title,
          properties: { size: { type: 'integer', ...limits } },
          required: ['size'],
        });
        const form = await open(
          object({ name: text }, { oneOf: [size('Small', { maximum: 9 }), size('Large', { minimum: 10 })] }),
          { name: 'n', size: 20, note: 1 },
        );
        expect(await form.field('Type').locator('option:checked').textContent()).toBe('Large');
        await form.field('Type').selectOption('Small');
        await expect.poll(() => form.field('Size').inputValue()).toBe('');
        await form.field('Size').fill('2');
        expect(await form.submit()).toEqual({ name: 'n', size: 2, note: 1 });
      });

      test('a cleared required field gets the default that it announces', async () => {
        const form = await open(object({ port: { type: 'integer', default: 25 } }, { required: ['port'] }));
        await form.field('Port').fill('');
        await form.page.getByText('Left empty, this will be 25').waitFor();
        expect(await form.submit()).toEqual({ port: 25 });
      });

      test('dates and times are written as the schema wants them, and keep a saved offset', async () => {
        const format = (name, pattern) => ({ ...text, format: name, pattern });
        const form = await open(
          object({
            at: format('time'),
            exact: format('date-time', '\\.\\d{3}Z$'),
            offset: format('date-time', '[+-]\\d\\d:\\d\\d$'),
            saved: format('date-time'),
            span: format('duration'),
          }),
          { saved: '2026-03-01T08:30:00.25+05:30' },
        );
        expect(await form.field('Saved').inputValue()).toBe('2026-03-01T08:30');
        await form.page.getByText('UTC+05:30').waitFor();
        await form.field('At').fill('08:30');
        for (const label of ['Exact', 'Offset', 'Saved']) await form.field(label).fill('2026-04-02T09:15');
        await form.field('Hours').fill('1');
        await form.field('Seconds').fill('5');
        expect(await form.submit()).toEqual({
          at: '08:30:00Z',
          exact: '2026-04-02T09:15:00.000Z',
          offset: '2026-04-02T09:15:00+00:00',
          saved: '2026-04-02T09:15:00+05:30',
          span: 'PT1H0M5S',
        });
        expect(await form.errors()).toEqual([]);
      });

      test('a time whose pattern fixes its offset gets that one, and says so', async () => {
        const form = await open(object({ at: { ...text, format: 'date-time', pattern: '\\+09:00$' } }));
        await form.field('At').fill('2026-04-02T09:15');
        await form.page.getByText('UTC+09:00').waitFor();
        expect(await form.submit()).toEqual({ at: '2026-04-02T09:15:00+09:00' });
      });

      test('a format tells which branch a saved value is of', async () => {
        const formatted = (format) => ({ ...text, format });
        const by = (title, format) => object({ id: formatted(format) }, { title });
        const form = await open(
          object({
            since: { anyOf: ['date', 'date-time'].map(formatted) },
            user: { oneOf: [by('By id', 'uuid'), by('By mail', 'email')] },
          }),
          { since: '2020-01-01T00:00:00Z', user: { id: 'a@b.example' } },
        );
        expect(await form.page.locator('option:checked').allTextContents()).toEqual(['Date and time', 'By mail']);
      });

      test('a box for a number or a text reads the digits of other scripts', async () => {
        const form = await open(object({ size: { type: ['integer', 'string'] } }));
        await form.field('Size').fill('ー５');
        expect(await form.submit()).toEqual({ size: -5 });
      });

      test.each([
        [
          { oneOf: ['a', 'b'].map((name) => object({ [name]: text }, { required: [name] })) },
          /^\w+: Choose one of the options$/,
        ],
        [object({ a: text, b: text }, { minProperties: 1 }), /^Fill in at least one of A, B$/],
      ])('an error of the whole form names what to fill in, %#', async (document, error) => {
        const form = await open(document);
        await form.refuse();
        await expect.poll(form.errors).toEqual([expect.stringMatching(error)]);
      });

      test('declared other keys have rows, and undeclared ones are kept unseen', async () => {
        const form = await open(object({ name: text }, { patternProperties: { '^x-': { type: 'integer' } } }), {
          name: 'a',
          'x-a': 1,
          note: 'keep',
        });
        await form.field('Value').fill('2');
        await form.button('Add: Other settings').click();
        await form.page.keyboard.type('name');
        await form.field('Value').last().fill('3');
        await form.refuse();
        await expect.poll(form.errors).toEqual(['Name: Remove the duplicate']);
        await form.field('Name').last().fill('x-b');
        expect(await form.submit()).toEqual({ name: 'a', 'x-a': 2, 'x-b': 3, note: 'keep' });
      });

      test('a bare object has rows whose values are of any type', async () => {
        const saved = { labels: { on: true, ports: [80, null], deep: { a: '' } } };
        const form = await open(object({ labels: { type: 'object' } }), saved, {
          viewport: { width: 360, height: 800 },
        });
        expect(await form.submit()).toEqual(saved);
        await form.button('Add: Labels').click();
        await form.page.keyboard.type('count');
        await form.field('Type: Value').last().selectOption('Number');
        await form.field('Value').last().fill('3');
        expect(await form.submit()).toEqual({ labels: { ...saved.labels, count: 3 } });
        expect([await accessibilityViolations(form.page), await scrollsSideways(form.page)]).toEqual([[], false]);
        await form.page.screenshot({ path: '.cache/screenshots/any-value.png', fullPage: true });
      });

      test('a fixed row is named by its title alone, and those after it are numbered', async () => {
        const items = [{ ...text, title: 'Cmd' }, text];
        const run = { type: 'array', items, additionalItems: { ...text, title: 'Flag' } };
        const form = await open(object({ run }), { run: ['ls', 'here', '-l'] });
        const values = ['Cmd', 'Run 2', 'Flag 3'].map((name) =>
          form.page.getByLabel(name, { exact: true }).inputValue(),
        );
        expect(await Promise.all(values)).toEqual(['ls', 'here', '-l']);
      });

      test('a key that a map requires gets a row to fill in', async () => {
        const form = await open(object({ env: { oneOf: [{ type: 'object', required: ['HOME'] }] } }), { env: {} });
        await form.refuse();
        await expect.poll(() => form.field('Name').inputValue()).toBe('HOME');
        expect(await accessibilityViolations(form.page)).toEqual([]);
        await form.page.screenshot({ path: '.cache/screenshots/required-row.png', fullPage: true });
        await form.field('Value').last().fill('/root');
        expect(await form.submit()).toEqual({ env: { HOME: '/root' } });
      });

      test('a value that must be true is a box to tick', async () => {
        const form = await open(object({ terms: { type: 'boolean', const: true } }, { required: ['terms'] }));
        await form.refuse();
        await expect.poll(form.errors).toEqual(['Terms: Tick this box to continue']);
        await form.field('Terms').check();
        expect(await form.submit()).toEqual({ terms: true });
      });
    });
  },
  [19],
);
