import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form as formStep, memoryStore, next } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { openTab } from '../../flow/test/deploy.js';
import { login, serverFlow } from '../../flow/test/server-flow.js';
import { inBrowser } from './harness.js';

const wizard = ({ React, ui }, props) =>
  React.createElement(ui.ConfigFlow, { client: ui.flowClient('/api'), handler: 'server', ...props });

function ownWizard({ React, ui }, { entryId }) {
  const client = ui.flowClient('/api');
  // biome-ignore lint/correctness/noComponentHookFactories: this function is sent to the page whole, and runs once
  function Own() {
    const [step, setStep] = React.useState('timeout');
    const { result } = ui.useFlow({ client, handler: 'server', entryId, step });
    const toggle = () => setStep(step === 'timeout' ? 'password' : 'timeout');
    return React.createElement('button', { type: 'button', onClick: toggle }, `At ${result?.step_id}`);
  }
  return React.createElement(Own);
}

inBrowser((open) => {
  async function openEntry(page, props) {
    const manager = createFlowManager({ flows: [serverFlow()], store: memoryStore() });
    const flows = manager.forUser('a');
    const entryId = (await (await openTab(flows, 'server')).send(login, { folder: 'Inbox' }, {})).result.entry_id;
    const backend = flowApi(manager, { authenticate: () => 'a' }).fetch;
    const form = await open(page, { backend, argument: { entryId, ...props } });
    return { ...form, flows, entryId, data: async () => (await flows.entry(entryId)).data };
  }

  test('<ConfigFlow entryId step> changes one setting, and resumes after a reload', async () => {
    const form = await openEntry(wizard, { step: 'timeout' });
    await form.page.getByRole('textbox').waitFor();
    await form.load();
    await form.page.getByRole('textbox').fill('30');
    expect(await form.flows.list()).toHaveLength(1);
    await form.refuse();
    await expect.poll(form.focused).toBe('All set');
    expect(await form.data()).toMatchObject({ ...login, timeout: 30 });
  });

  test.for([
    ['in English', 'This was changed elsewhere in the meantime (password).'],
    ['with its own text', 'Changed: password'],
  ])('a clash is told (%s), and the typed secret is still there to save', async ([kind, text]) => {
    const strings = kind === 'in English' ? undefined : { config: { error: { entry_changed: 'Changed: {changed}' } } };
    const form = await openEntry(wizard, { step: 'password', strings });
    await form.page.locator('[type=password]').fill('third-secret');
    await form.flows.updateEntry(form.entryId, () => ({ data: { password: 'second-secret' } }));
    await form.refuse();
    await expect.poll(form.errors).toEqual([expect.stringContaining(text)]);
    expect(await accessibilityViolations(form.page)).toEqual([]);
    await form.refuse();
    await expect.poll(form.focused).toBe('All set');
    expect((await form.data()).password).toBe('third-secret');
  });

  test('one click saves an entry that the defaults on show would make invalid', async () => {
    const keys = { login: v.optional({ user: v.optional(String, { default: 'admin' }) }), token: String, name: String };
    const schema = v.schema(keys, { rules: [v.rule(['login', 'token'], ({ login, token }) => !(login && token))] });
    const inputs = [];
    const start = ({ entry }) => (entry ? next('edit') : createEntry({ title: 'A', data: { token: 't' } }));
    const edit = formStep({
      schema,
      submit: ({ input }) => inputs.push(input) && createEntry({ title: 'A', data: input }),
    });
    const manager = createFlowManager({
      flows: [defineFlow({ handler: 'server', start, steps: { edit } })],
      store: memoryStore(),
    });
    const entryId = (await manager.forUser('a').start('server')).result.entry_id;
    const form = await open(wizard, {
      backend: flowApi(manager, { authenticate: () => 'a' }).fetch,
      argument: { entryId },
    });
    await form.page.getByRole('textbox', { name: 'Name' }).fill('mine');
    await form.refuse();
    await expect.poll(form.focused).toBe('All set');
    expect(inputs).toEqual([{ token: 't', name: 'mine' }]);
  });

  test('useFlow has one flow for each step of an entry', async () => {
    const form = await openEntry(ownWizard);
    for (const step of ['timeout', 'password', 'timeout']) await form.button(`At ${step}`).click();
    await form.button('At password').waitFor();
    expect((await form.flows.list()).map(({ step_id }) => step_id).sort()).toEqual(['password', 'timeout']);
  });
});
