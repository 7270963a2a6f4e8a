import { expect, test } from 'vitest';
import { KEYS } from '../../../testing/terminal.js';
import { backupFlow } from '../../flow/test/wizard-flow.js';
import { inBrowser } from '../../react-form/test/harness.js';
import { askFlow, serve } from './asking.js';

const wizard = ({ React, ui }) =>
  React.createElement(ui.ConfigFlow, { client: ui.flowClient('/api'), handler: 'backup' });

inBrowser(
  (open) => {
    test('a flow goes from a browser to a terminal and back, with its drafts', async () => {
      const served = serve(backupFlow());
      const form = await open(wizard, { backend: served.fetch });
      await form.field('Host').fill('db.exa');
      await form.field('Port').fill('54x');
      const [{ flow_id: flowId }] = await served.flows.list();
      await expect.poll(async () => (await served.flows.get(flowId)).draft?.unread).toHaveLength(1);

      const person = askFlow({ ...served, flowId });
      await person.answer('db.exa█', 'mple');
      await person.answer('54x█', KEYS.backspace, '32');
      await person.answer('Password', 'hunter2');
      await person.choose('Choice', 'Plan');
      await person.choose('Every', 'Every week');
      await person.isAsked('Folders');
      person.press(KEYS.ctrlC);
      await expect(person.result).rejects.toMatchObject({ name: 'AbortError' });

      await form.load();
      await form.page.getByRole('button', { name: 'Next' }).click();
      await form.page.getByRole('button', { name: 'Finish' }).click();
      await expect
        .poll(served.saved)
        .toMatchObject({ host: 'db.example', port: 5432, password: 'hunter2', every: 'w' });
    });
  },
  [19],
);
