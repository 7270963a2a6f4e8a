import { createFlowManager, memoryStore, reject } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { expect, test, vi } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { account, mailFlow, walk } from '../../flow/test/mail-flow.js';
import { inBrowser } from './harness.js';

const wizard = ({ React, ui }, props) =>
  React.createElement(ui.ConfigFlow, {
    client: ui.flowClient('/api'),
    handler: 'mail',
    onDone: (entry) => window.kit.submitted.push(entry),
    ...props,
  });

inBrowser((open) => {
  async function openWizard(hooks, options) {
    const store = memoryStore();
    const manager = createFlowManager({ flows: [mailFlow(hooks)], store, onError: () => {}, ...options });
    const form = await open(wizard, { backend: flowApi(manager, { authenticate: () => 'a' }).fetch });
    const press = (name) => form.button(name).click();
    const logIn = async (password = account.password) => {
      await form.field('Host').fill(account.host);
      await form.field('Password').fill(password);
      await press('Next');
    };
    const reachMenu = async () => {
      await logIn();
      await form.field('Folder').and(form.page.locator('select')).selectOption('Sent');
      await press('Next');
    };
    return {
      ...form,
      store,
      flows: manager.forUser('a'),
      press,
      logIn,
      reachMenu,
      at: (title) => form.page.getByRole('heading', { name: title }).waitFor(),
    };
  }

  test('starts one flow, moves the focus at each step, and ends on a success page', async () => {
    const form = await openWizard();
    await form.reachMenu();
    await expect.poll(form.focused).toBe('Choose');
    expect(await form.flows.list()).toHaveLength(1);
    await form.press('Save');
    await form.button('Finish').dblclick();
    await expect.poll(form.focused).toBe('All set');
    expect(await form.submitted()).toMatchObject([
      { title: 'mail.example', entry_id: (await form.flows.entries())[0].id },
    ]);
  });

  test('a rejection shows at its fields each time, nested ones too, with the input kept', async () => {
    const form = await openWizard();
    await form.logIn('hunter-wrong');
    for (let round = 0; round < 2; round++) {
      await expect.poll(form.errors).toEqual(['Password: Invalid auth', 'Port: closed']);
      await expect.poll(form.focused).toBe('Password');
      expect(await form.field('Password').inputValue()).toBe('hunter-wrong');
      await form.press('Next');
    }
    await expect.poll(form.errors).toHaveLength(2);
    await form.field('Password').fill('');
    await form.press('Next');
    await expect.poll(form.errors).toEqual(['Password: Fill in this field']);
  });

  test('Back keeps what was typed but not sent, and a reload resumes', async () => {
    const form = await openWizard();
    await form.logIn();
    await form.field('Note').fill('half typed');
    await form.press('Back');
    await form.at('Account');
    await form.load();
    expect(await form.field('Host').inputValue()).toBe(account.host);
    await form.press('Next');
    expect(await form.field('Note').inputValue()).toBe('half typed');
  });

  test('a retry after a lost answer moves on without running the step again', async () => {
    const submit = vi.fn();
    const form = await openWizard({ submit });
    await form.at('Account');
    await form.page.route('**/api/flow/*', (route) => route.fetch().then(() => route.abort()), { times: 1 });
    await form.logIn();
    await expect.poll(form.errors).toEqual([expect.stringContaining('could not be reached')]);
    expect(await form.field('Password').inputValue()).toBe(account.password);
    await form.press('Try again');
    await form.at('Folder');
    expect(submit).toHaveBeenCalledOnce();
  });

  async function rewriteFlow({ store }, change) {
    const [record] = await store.list('flow');
    const put = { ...record, version: record.version + 1, body: change(record.body) };
    // A draft may have got in between.
    if ((await store.commit([{ put }])) !== 'ok') await rewriteFlow({ store }, change);
  }

  test('an old server says to try again, and the input is kept', async () => {
    const form = await openWizard();
    await form.at('Account');
    await rewriteFlow(form, (body) => body.replace('"version":1', '"version":2'));
    await form.logIn();
    await expect.poll(form.errors).toEqual([expect.stringContaining('cannot go on right now')]);
    await rewriteFlow(form, (body) => body.replace('"version":2', '"version":1'));
    await form.press('Try again');
    await form.at('Folder');
  });

  test('a damaged flow says so after a reload, and can be started again', async () => {
    const form = await openWizard();
    await form.logIn();
    await form.at('Folder');
    await rewriteFlow(form, (body) => body.slice(0, 50));
    await form.load();
    await form.page.getByText('What was saved of this setup is damaged').waitFor();
    await form.press('Start again');
    await form.at('Account');
  });

  test.each(['events', 'polling', 'polling once the events are held back'])(
    'a task shows its progress by %s, fails, and is tried again',
    async (way) => {
      let fail;
      const run = vi.fn().mockImplementationOnce(({ report }) => {
        report(0.25);
        return new Promise((resolve) => {
          fail = () => resolve(reject({ base: 'no_route' }));
        });
      });
      const form = await openWizard({ run });
      if (way.endsWith('held back')) await form.page.route('**/events', () => {});
      if (way === 'polling') await form.page.route('**/events', (route) => route.abort());
      await form.reachMenu();
      await form.press('Send');
      await form.page.locator('progress[value="0.25"]').waitFor();
      expect(await accessibilityViolations(form.page)).toEqual([]);
      fail();
      await expect.poll(form.errors).toEqual(['No route']);
      await form.press('Try again');
      await form.at('Save');
      expect(run).toHaveBeenCalledTimes(2);
    },
  );

  test('a task that takes too long ends the flow, and the page says so in its language', async () => {
    const form = await openWizard({ run: () => new Promise(() => {}) }, { timeoutMs: 300 });
    await form.reachMenu();
    await form.press('Send');
    await form.page.getByText('This step took too long').waitFor();
    expect(await accessibilityViolations(form.page)).toEqual([]);
    await form.page.evaluate(`kit.render((${wizard})(kit, { messages: kit.de, locale: 'de' }))`);
    await form.page.getByText('Dieser Schritt hat zu lange gedauert').waitFor();
    await form.press('Neu beginnen');
    await form.at('Account');
  });

  test('cancel ends the flow, and a flow that is gone says so', async () => {
    const form = await openWizard();
    await form.press('Cancel');
    await form.page.getByText('Setup was cancelled.').waitFor();
    expect(await form.flows.list()).toEqual([]);
    await form.press('Start again');
    await form.at('Account');
    await form.flows.cancel((await form.flows.list())[0].flow_id);
    await form.logIn();
    await form.page.getByText('This setup has expired.').waitFor();
  });

  test('continues a flow that code started', async () => {
    const manager = createFlowManager({ flows: [mailFlow()], store: memoryStore() });
    const { flow_id } = await walk(manager.forUser('a'), [account]);
    const form = await open(wizard, {
      argument: { flowId: flow_id },
      backend: flowApi(manager, { authenticate: () => 'a' }).fetch,
    });
    expect(await form.page.getByRole('heading').textContent()).toBe('Folder');
  });

  test("another backend's unsafe address is not opened, and its external_done is followed", async () => {
    const step = { flow_id: '1', handler: 'mail', step_id: 'out' };
    let answer = { ...step, type: 'external', url: 'javascript:alert(1)' };
    const form = await open(wizard, { backend: () => Response.json(answer) });
    await expect.poll(form.errors).toEqual(['This step has an address that cannot be opened.']);
    expect(await form.page.getByRole('link').count()).toBe(0);
    answer = { ...step, type: 'external_done' };
    await form.button('I am done').click();
    await form.button('I am done').waitFor({ state: 'detached' });
    answer = { ...step, type: 'create_entry', title: '<b>Hub</b>' };
    await form.page.getByText('<b>Hub</b> is saved.').waitFor();
  });

  test('runs with no server, on the memory store', async () => {
    const form = await open(({ React, ui, v, flow }) => {
      const ask = flow.form({
        schema: v.schema({ name: v.required(String) }),
        submit: ({ input }) => flow.createEntry({ title: input.name, data: input }),
      });
      const manager = flow.createFlowManager({
        flows: [flow.defineFlow({ handler: 'local', start: 'ask', steps: { ask } })],
        store: flow.memoryStore(),
      });
      return React.createElement(ui.ConfigFlow, { client: manager.forUser('me'), handler: 'local' });
    });
    await form.field('Name').fill('Offline');
    await form.page.keyboard.press('Enter');
    expect(await form.page.getByText('is saved').textContent()).toBe('Offline is saved.');
  });
});
