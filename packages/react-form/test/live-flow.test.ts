// <ConfigFlow> against a real server whose steps have sources, checks and actions.
import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form, memoryStore, next } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { inBrowser } from './harness.js';

const TABLES = Array.from({ length: 100_000 }, (_, at) => [`t${at}`, `Table ${at}`]);
const ACCOUNT = { name: 'shop', host: 'a.example', password: 'hunter2' };

/** `logins` gets what each press of Test was run with. */
const databaseFlow = (logins, passwordMarker) =>
  defineFlow()({
    handler: 'database',
    start: 'connect',
    steps: {
      connect: form({
        schema: v.schema({
          name: v.required(String, { check: 'free' }),
          host: v.required(String),
          password: passwordMarker(String, { secret: true, dependsOn: ['host'] }),
          version: v.optional(String),
        }),
        checks: { free: ({ value }) => (value === 'taken' ? 'name_taken' : undefined) },
        actions: {
          test: {
            needs: ['host', 'password'],
            run({ input }) {
              logins.push(input);
              return { message: 'connected', values: { version: '17' } };
            },
          },
        },
        submit: ({ input, reject }) =>
          input.password === 'wrong' ? reject({ base: 'cannot_connect' }) : next('tables', { account: input }),
      }),
      tables: form({
        schema: v.schema({
          schema: v.required(String, { source: 'schemas' }),
          tables: v.optional([String], { source: 'tables', dependsOn: ['schema'] }),
        }),
        sources: {
          schemas: () => ({ big: 'Big', small: 'Small' }),
          tables: ({ input }) => TABLES.slice(0, input.schema === 'big' ? undefined : 3),
        },
        submit: ({ state, input }) => createEntry({ title: 'Database', data: { ...state.account, ...input } }),
      }),
    },
  });

function wizard({ React, ui }, { without = [], ...props }) {
  const client = ui.flowClient('/api');
  for (const method of without) delete client[method];
  return React.createElement(ui.ConfigFlow, { client, handler: 'database', ...props });
}

/** A wizard that a program draws, with the action in its footer and a widget of its own for the schema. */
function ownWizard({ React: { createElement: h, Fragment }, ui }, { entryId }) {
  const client = ui.flowClient('/api');
  const choices = ({ options, onChange, source }) =>
    source?.status === 'ready' &&
    options.map(([value, name]) => h('button', { key: value, type: 'button', onClick: () => onChange(value) }, name));
  // biome-ignore lint/correctness/noComponentHookFactories: this runs once in the page, and can refer to nothing outside
  function Wizard() {
    const { result, stepKey, live, submit } = ui.useFlow({ client, handler: 'database', entryId });
    if (result?.type !== 'form') return result ? h('h1', null, 'All set') : null;
    const footer = h(Fragment, null, h('button', null, 'Next'), h(ui.FormAction, { name: 'test' }));
    const props = { fields: result.data_schema, live, footer, widgets: { source: choices }, onSubmit: submit };
    return h(ui.SchemaForm, { key: stepKey, ...props });
  }
  return h(Wizard);
}

inBrowser(
  (open) => {
    /** With `saved`, it reconfigures an entry of that. `refusal` answers the three routes in the server's place. */
    async function openWizard({ saved, without, refusal, passwordMarker = v.required, draw = wizard } = {}) {
      const logins = [];
      const manager = createFlowManager({ flows: [databaseFlow(logins, passwordMarker)], store: memoryStore() });
      const flows = manager.forUser('a');
      if (saved) {
        const { flow_id } = await flows.start('database');
        for (const input of [ACCOUNT, saved]) await flows.submit(flow_id, input);
      }
      const api = flowApi(manager, { authenticate: () => 'a' });
      const traffic = [];
      async function backend(request) {
        const route = request.url.split('/').at(-1);
        const isRefused = refusal && ['options', 'check', 'action'].includes(route);
        const response = isRefused ? Response.json({}, { status: refusal }) : await api.fetch(request);
        traffic.push({ route, answer: await response.clone().text() });
        return response;
      }
      const page = await open(draw, { backend, argument: { entryId: (await flows.entries())[0]?.id, without } });
      const role = (kind, name) => page.page.getByRole(kind, { name, exact: true });
      const press = (name) => page.button(name).click();
      const at = (title) => role('heading', title).waitFor();
      return {
        ...page,
        ...{ logins, traffic, role, press, at },
        text: (text) => page.page.getByText(text).waitFor(),
        async fill(input) {
          for (const [key, text] of Object.entries(input))
            await page.field(key[0].toUpperCase() + key.slice(1)).fill(text);
        },
        async testConnection() {
          await press('Test');
          await page.page.getByRole('status').getByText('Connected').waitFor();
          return logins.at(-1);
        },
        async finish() {
          await press('Next');
          await at('All set');
          return (await flows.entries())[0].data;
        },
      };
    }

    test('a new entry is checked, tested, also after Back, and chooses among 100,000 tables', async () => {
      const form = await openWizard();
      await form.fill({ ...ACCOUNT, name: 'taken' });
      await expect.poll(form.errors).toEqual(['Name: Name taken']);
      await form.fill({ name: 'shop' });
      const login = { host: 'a.example', password: 'hunter2' };
      expect(await form.testConnection()).toEqual(login);
      expect(await form.field('Version').inputValue()).toBe('17');
      await form.press('Next');
      await form.role('combobox', 'Schema').fill('Big');
      await form.role('combobox', 'Tables').fill('99999');
      await form.role('option', 'Table 99999').click();
      await form.press('Back');
      await form.at('Connect');
      expect(await form.field('Password').inputValue()).toBe('');
      expect([await form.testConnection(), form.logins.length]).toEqual([login, 2]);
      await form.press('Next');
      await form.button('Remove: Table 99999').waitFor();
      expect(await accessibilityViolations(form.page)).toEqual([]);
      expect(await form.finish()).toEqual({ ...ACCOUNT, version: '17', schema: 'big', tables: ['t99999'] });
      const pages = form.traffic.filter(({ route }) => route === 'options').map(({ answer }) => JSON.parse(answer));
      expect(Math.max(...pages.map(({ options = [] }) => options.length))).toBeLessThanOrEqual(100);
      expect(form.traffic.filter(({ answer }) => answer.includes('hunter2'))).toEqual([]);
    });

    test('reconfiguring tests with the stored secret, asks for it for another host, and flags a lost table', async () => {
      const form = await openWizard({ saved: { schema: 'big', tables: ['t1', 't500'] } });
      expect(await form.testConnection()).toEqual({ host: 'a.example', password: 'hunter2' });
      await form.fill({ host: 'b.example' });
      await form.press('Test');
      await expect.poll(form.errors).toEqual([expect.stringMatching(/^Password: Enter this again/)]);
      expect([await form.focused(), form.logins.length]).toEqual(['Password', 1]);
      await form.fill({ password: 'wrong' });
      await form.press('Next');
      await expect.poll(form.errors).toEqual(['Cannot connect']);
      await form.fill({ password: 'other' });
      expect(await form.testConnection()).toEqual({ host: 'b.example', password: 'other' });
      await form.press('Next');
      await form.button('Remove: Table 500').waitFor();
      await form.role('combobox', 'Schema').fill('Small');
      await expect.poll(form.errors).toEqual(['Tables: No longer on offer: Table 500']);
      await form.press('Remove: Table 500');
      expect(await form.finish()).toMatchObject({ host: 'b.example', password: 'other', tables: ['t1'] });
    });

    test.each([
      ['required', v.required],
      ['optional', v.optional],
    ])('a reload with another host does not bring the %s secret back', async (kind, passwordMarker) => {
      const form = await openWizard({ saved: { schema: 'small' }, passwordMarker });
      await form.fill({ host: 'b.example' });
      await expect.poll(() => form.traffic.some(({ route }) => route === 'draft'), { timeout: 10_000 }).toBe(true);
      await form.load();
      await form.button('Test').waitFor();
      expect(await form.field('Host').inputValue()).toBe('b.example');
      expect(await form.page.getByText('A value is saved').count()).toBe(0);
      if (kind === 'required') {
        await form.press('Next');
        await expect.poll(form.focused).toBe('Password');
        await form.fill({ password: 'other' });
      }
      await form.press('Next');
      await form.at('Tables');
      expect((await form.finish()).password).toBe(kind === 'required' ? 'other' : undefined);
    });

    test('a wizard of `useFlow` places an action, and gives a source to a widget of its own', async () => {
      const form = await openWizard({ saved: { schema: 'small' }, draw: ownWizard });
      await form.button('Test').waitFor();
      await expect
        .poll(() => form.page.getByRole('button', { name: /^(Test|Next)$/ }).allTextContents())
        .toEqual(['Next', 'Test']);
      expect(await form.testConnection()).toEqual({ host: 'a.example', password: 'hunter2' });
      await form.press('Next');
      await form.page.locator('button', { hasText: 'Big' }).click();
      expect(await form.finish()).toMatchObject({ schema: 'big' });
    });

    test('a client without the three methods gets plain controls, and the server still judges', async () => {
      const form = await openWizard({ without: ['options', 'check', 'action'] });
      await form.fill({ ...ACCOUNT, name: 'taken' });
      await form.press('Next');
      await expect.poll(form.errors).toEqual(['Name: Name taken']);
      expect(await form.button('Test').count()).toBe(0);
      await form.fill({ name: 'shop' });
      await form.press('Next');
      await form.role('textbox', 'Schema').fill('none');
      await form.press('Next');
      await expect.poll(form.errors).toEqual([expect.stringMatching(/^Schema: /)]);
      await form.role('textbox', 'Schema').fill('small');
      expect(await form.finish()).toMatchObject({ schema: 'small' });
    });

    test('where the three routes answer 404, values are typed', async () => {
      const form = await openWizard({ refusal: 404 });
      await form.fill(ACCOUNT);
      await form.press('Test');
      await expect.poll(form.errors).toEqual([expect.stringContaining('Try again')]);
      await form.press('Next');
      await form.text('so type the value');
      await form.role('combobox', 'Schema').fill('small');
      await form.button('Try again: Tables').waitFor();
      await form.role('combobox', 'Tables').fill('t2');
      await form.role('combobox', 'Tables').press('Enter');
      expect(await accessibilityViolations(form.page)).toEqual([]);
      expect(await form.finish()).toMatchObject({ schema: 'small', tables: ['t2'] });
    });
  },
  [19],
);
