import { expect, test } from 'vitest';
import { backupFlow, serveFlow } from '../../flow/test/wizard-flow.js';
import { inBrowser } from './harness.js';

const wizard = ({ React, ui }) =>
  React.createElement(ui.ConfigFlow, { client: ui.flowClient('/api'), handler: 'backup' });

function ownWizard({ React, ui }) {
  const client = ui.flowClient('/api');
  return React.createElement(() => {
    const { result, stepKey, submit, draft, backTo } = ui.useFlow({ client, handler: 'backup' });
    window.kit.flow = { submit, backTo, step: result?.step_id };
    const props = { key: stepKey, fields: result?.data_schema, onChange: draft, onSubmit: submit };
    return result ? React.createElement(ui.SchemaForm, props) : null;
  });
}

inBrowser(
  (open) => {
    /** Timers are stopped before the last changes, so only leaving the page can send those. */
    async function typeAndReload(makeWizard, port) {
      const { backend } = await serveFlow(backupFlow());
      const bodies = [];
      const form = await open(makeWizard, {
        async backend(request) {
          bodies.push(await request.clone().text());
          return backend(request);
        },
      });
      await form.field('Password').fill('hunter2');
      await form.page.evaluate('window.setTimeout = () => 0');
      await form.field('Host').fill('db.exa');
      await form.field('Port').fill(port);
      await form.load();
      expect(await form.field('Host').inputValue()).toBe('db.exa');
      await expect.poll(() => form.field('Port').inputValue()).toBe(port);
      expect(await form.field('Password').inputValue()).toBe('');
      expect(bodies.join()).not.toContain('hunter2');
      expect(await form.page.evaluate('JSON.stringify([sessionStorage, localStorage])')).not.toMatch(/hunter2|db\.exa/);
      return form;
    }

    test('what is typed just before a reload is there after it, but for the secret', () =>
      typeAndReload(wizard, '54x'));

    test('a wizard of your own keeps a draft too, and goes back to a step by its name', async () => {
      const { page } = await typeAndReload(ownWizard, '54');
      const at = (step) => expect.poll(() => page.evaluate('kit.flow.step')).toBe(step);
      await page.evaluate('kit.flow.submit({ host: "db.example", password: "p" })');
      await page.evaluate('kit.flow.submit({ next_step_id: "plan" })');
      await at('plan');
      await page.evaluate('kit.flow.backTo("server")');
      await at('server');
    });
  },
  [19],
);
