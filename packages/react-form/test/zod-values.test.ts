import { build } from 'esbuild';
import { createEntry, createFlowManager, defineFlow, form as formStep, memoryStore } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test } from 'vitest';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod3';
import { inBrowser, settled } from './harness.js';

const DIGITS = '9007199254740993';

/** It also runs in the page. */
const eventOf = (z) =>
  z.object({
    starts: z.date().min(new Date('2026-01-01T00:00:00Z'), 'Too early'),
    ends: z.coerce.date().optional(),
    id: z.bigint().max(2n ** 60n, 'Too large'),
    seats: z.coerce.bigint().default(2n ** 55n + 1n),
    closed: z.date().nullable(),
    reminders: z.array(z.date()).default([new Date('2026-02-01T10:00:00.123Z')]),
  });

const EVENT = {
  starts: new Date('2026-03-01T08:30:00Z'),
  id: BigInt(DIGITS),
  seats: 2n ** 55n + 1n,
  closed: null,
  reminders: [new Date('2026-02-01T10:00:00.123Z')],
};

async function fillIn(form, starts = '2026-03-01T08:30', id = DIGITS) {
  await form.field('Starts').and(form.page.locator('[type=datetime-local]')).fill(starts);
  await form.field('Id').fill(id);
}

/** Gives the page `zod.z` and `zod.fromZod`. */
async function addZod(page, name) {
  // The page's policy forbids the code that Zod 4 would generate.
  const contents = `import { z } from '${name}'; z.config?.({ jitless: true }); export { z }; export { fromZod } from 'fieldwright/zod';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    globalName: 'window.zod',
    write: false,
    logLevel: 'error',
  });
  await page.evaluate(outputFiles[0].text);
}

inBrowser(
  (open) => {
    test.each(['schema', 'fields'])('metadata for another tool changes nothing in a form with `%s`', async (prop) => {
      const form = await open(() => ({ fields: [] }), { locale: 'en-US' });
      await addZod(form.page, 'zod');
      await form.page.evaluate((prop) => {
        const { kit, zod } = window;
        const meta = { source: 'crm', check: 'manual', dependsOn: ['billing'] };
        const shape = { name: zod.z.string().meta(meta), plan: zod.z.enum(['free', 'paid']).meta(meta) };
        const schema = zod.fromZod(zod.z.object(shape));
        kit.show(prop === 'schema' ? { schema } : { fields: kit.serialize(schema) });
      }, prop);
      await form.page.getByRole('textbox', { name: 'Name' }).fill('a');
      await form.page.getByRole('combobox', { name: 'Plan' }).selectOption({ index: 2 });
      expect(await form.submit()).toEqual({ name: 'a', plan: 'paid' });
    });

    describe.each([
      ['zod3', zod3],
      ['zod', zod4],
    ])('%s', (name, z) => {
      const schema = fromZod(eventOf(z));

      test('a form with the schema gives real dates and bigints, and shows their errors', async () => {
        const form = await open(() => ({ fields: [] }), { timezoneId: 'Asia/Tokyo' });
        await addZod(form.page, name);
        await form.page.evaluate(`kit.show({ schema: zod.fromZod((${eventOf})(zod.z)) })`);
        await settled(form.page);
        await fillIn(form, '2025-03-01T08:30', '1.5');
        await form.refuse();
        await expect
          .poll(form.errors)
          .toEqual([expect.stringContaining('Too early'), expect.stringContaining('whole number')]);
        await fillIn(form);
        expect(await form.submit()).toEqual(EVENT);
      });

      test('a form with its fields gives what the server takes', async () => {
        const form = await open((_, props) => props, { argument: { fields: serialize(schema) } });
        await fillIn(form);
        expect(schema.parse(await form.submit())).toEqual(EVENT);
      });

      test('a flow saves them, and reconfiguring shows and keeps them', async () => {
        const inputs = [];
        const submit = ({ input }) => {
          inputs.push(input);
          const text = JSON.stringify(input, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
          return createEntry({ title: 'Event', data: JSON.parse(text) });
        };
        const flow = defineFlow({ handler: 'event', start: 'event', steps: { event: formStep({ schema, submit }) } });
        const manager = createFlowManager({ flows: [flow], store: memoryStore() });
        const backend = flowApi(manager, { authenticate: () => 'a' }).fetch;
        const wizard = ({ React, ui }, props) =>
          React.createElement(ui.ConfigFlow, { client: ui.flowClient('/api'), handler: 'event', ...props });

        const first = await open(wizard, { backend });
        await fillIn(first, undefined, `${2n ** 61n}`);
        await first.refuse();
        await expect.poll(first.errors).toEqual([expect.stringContaining('Too large')]);
        await fillIn(first);
        await first.page.locator('[type=submit]').click();
        await expect.poll(() => manager.entries()).toHaveLength(1);

        const [{ id: entryId }] = await manager.entries();
        const again = await open(wizard, { backend, argument: { entryId } });
        await expect.poll(() => again.field('Starts').inputValue()).toBe('2026-03-01T08:30');
        expect(await again.field('Id').inputValue()).toBe(DIGITS);
        await again.page.locator('[type=submit]').click();
        await expect.poll(() => inputs).toEqual([EVENT, EVENT]);
      });
    });

    test('marker options of .meta() show, hide and compare fields', async () => {
      const form = await open(() => ({ fields: [] }));
      await addZod(form.page, 'zod');
      await form.page.evaluate(() => {
        const { z, fromZod } = window.zod;
        const account = z.object({
          key: z.string().meta({ label: 'Access code', secret: true }),
          again: z.string().meta({ sameAs: 'key', message: 'They differ' }),
          proxy: z.boolean(),
          port: z.int().meta({ visible: { field: 'proxy', value: true } }),
        });
        window.kit.show({ schema: fromZod(account) });
      });
      await form.field('Access code').and(form.page.locator('[type=password]')).fill('a');
      await form.field('Again').fill('b');
      await form.refuse();
      await expect.poll(form.errors).toEqual([expect.stringContaining('They differ')]);
      await form.field('Again').fill('a');
      expect(await form.submit()).toEqual({ key: 'a', again: 'a', proxy: false });
      await form.field('Proxy').check();
      await form.field('Port').fill('80');
      expect(await form.submit()).toEqual({ key: 'a', again: 'a', proxy: true, port: 80 });
    });
  },
  [19],
);
