import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';

const suggesting = (suggested_value) => ({ description: { suggested_value } });

inBrowser(
  (openProps) => {
    const open = (fields, initialValues) => openProps((_, props) => props, { argument: { fields, initialValues } });

    test('a malformed key costs that key, and the developer is told', async () => {
      const form = await open([]);
      const warnings = [];
      form.page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
      const fields = [
        { name: 'a', type: 'string', exclusive: true, atLeastOne: 'b' },
        { name: 'b', type: 'string', inclusive: true, lengthMin: '3', lengthMax: 1 },
        { name: 'c', type: 'string', pattern: '(?P<x>a)', visible: { operator: 'near' } },
        { name: 'd', type: 'select' },
        { type: 'string' },
      ];
      await form.page.evaluate((props) => window.kit.show(props), { fields });
      for (const label of ['A', 'B', 'C', 'D']) await form.field(label).fill('xx');
      await form.refuse();
      await expect.poll(form.errors).toEqual(['B: Use at most 1 character']);
      expect(warnings.map((text) => /at (\S+)/.exec(text)[1]).sort()).toEqual([
        '1.lengthMin',
        '2.pattern',
        '2.visible',
        '3.options',
        '4.name',
        'schema.0.atLeastOne',
      ]);
    });

    test('a condition on a key that is not there costs that condition', async () => {
      const form = await open([
        { name: 'a', type: 'string', lengthMax: 1, sameAs: 'gone', atLeastOne: [['a', 'gone']] },
        { name: 'b', type: 'string', required: true, visible: { field: 'gone', value: 1 } },
      ]);
      await form.field('A').fill('xx');
      await form.refuse();
      await expect.poll(form.errors).toEqual(['A: Use at most 1 character']);
    });

    test("a selector's malformed config costs the selector", async () => {
      const selectors = [
        { number: { unit_of_measurement: {} } },
        { text: { suffix: [{}] } },
        { constant: { label: {} } },
        { country: { countries: true } },
      ];
      const form = await open(selectors.map((selector, index) => ({ name: `k${index}`, type: 'string', selector })));
      for (const box of await form.page.getByRole('textbox').all()) await box.fill('x');
      expect(await form.submit()).toEqual({ k0: 'x', k1: 'x', k2: 'x', k3: 'x' });
    });

    test('a suggested value of another type is left to the backend until it is edited', async () => {
      const form = await open([
        { name: 'a', type: 'string', ...suggesting(true) },
        { name: 'b', type: 'integer', ...suggesting(30.5) },
        { name: 'c', type: 'boolean', ...suggesting('enable') },
        { name: 'd', type: 'integer', default: '' },
      ]);
      expect(await form.submit()).toEqual({ a: true, b: 30.5, c: 'enable' });
      await form.field('B').fill('31.5');
      await form.refuse();
      await expect.poll(form.errors).toEqual(['B: Enter a whole number']);
    });

    test('prefills that the backend coerces pass untouched', async () => {
      const form = await open([
        { name: 'port', type: 'integer', default: '8080' },
        { name: 'unit', type: 'string', ...suggesting(1) },
        { name: 'baud', type: 'select', options: [[9600, '9600']], ...suggesting('9600') },
        { name: 'start', selector: { time: {} }, default: '08:00' },
        { name: 'since', selector: { datetime: {} }, ...suggesting('2026-03-01T08:30:00') },
        { name: 'wait', selector: { duration: {} }, ...suggesting('01:30') },
        { name: 'url', type: 'string', ...suggesting('') },
      ]);
      const shown = await Promise.all(['Start', 'Since', 'Minutes'].map((label) => form.field(label).inputValue()));
      expect(shown).toEqual(['08:00', '2026-03-01T08:30', '30']);
      expect(await form.submit()).toEqual({
        port: 8080,
        unit: '1',
        baud: 9600,
        start: '08:00',
        since: '2026-03-01T08:30:00',
        wait: '01:30',
      });
      await form.field('Port').fill('');
      await form.field('Since').fill('2026-03-02T09:00');
      expect((await form.submit()).since).toBe('2026-03-02 09:00:00');
    });

    test("a required field whose default is '' needs a value, unless the descriptor is ours", async () => {
      const form = await openProps(({ v, serialize }) => ({
        fields: [
          { name: 'theirs', type: 'string', required: true, default: '' },
          ...serialize({ ours: v.required(String, { default: '' }) }),
        ],
      }));
      await form.refuse();
      await expect.poll(form.errors).toEqual(['Theirs: Fill in this field']);
      await form.field('Theirs').fill('x');
      expect(await form.submit()).toEqual({ theirs: 'x', ours: '' });
    });

    test('a grid keeps its fields, and a location is an object', async () => {
      const text = (name) => ({ name, type: 'string' });
      const form = await open([
        { type: 'grid', name: '', schema: [text('a')] },
        { type: 'grid', name: '', schema: [text('b')] },
        { type: 'grid', name: 'nested', schema: [text('c')] },
        { name: 'home', required: true, selector: { location: { radius: true } } },
      ]);
      for (const label of ['A', 'B', 'C', 'Latitude', 'Longitude', 'Radius']) await form.field(label).fill('1');
      expect(await form.submit()).toEqual({
        a: '1',
        b: '1',
        nested: { c: '1' },
        home: { latitude: 1, longitude: 1, radius: 1 },
      });
    });

    test('a read-only value is left out as their frontend leaves it out, and ours is sent', async () => {
      const form = await openProps(({ v, serialize }) => {
        const selector = { text: { read_only: true } };
        const theirs = { name: 'serial', selector, required: true, description: { suggested_value: 'S' } };
        const custom = () => 'unused';
        const ours = serialize(
          { id: v.optional(custom, { default: 'I' }) },
          { customSerializer: (node) => node === custom && { selector } },
        );
        return { fields: [theirs, { name: 'more', type: 'expandable', schema: [theirs] }, ...ours] };
      });
      expect(await form.submit()).toEqual({ more: { serial: 'S' }, id: 'I' });
    });
  },
  [19],
);
