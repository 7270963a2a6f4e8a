import { createFlowManager, memoryStore } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { expect, test } from 'vitest';
import { account, mailFlow } from '../../packages/flow/test/mail-flow.js';
import { button, field } from '../../testing/browsers/user.js';

const SHOW_WIZARD = `kit.render(kit.React.createElement(kit.ui.ConfigFlow, {
  client: kit.ui.flowClient('/api'),
  handler: 'mail',
  onDone: (entry) => kit.submitted.push(entry),
}))`;

export function flowSuite({ serveApi }) {
  test('a flow runs to its entry through an error, Back, a reload and a task', async () => {
    let finishTask;
    function run({ report }) {
      report(0.25);
      return new Promise((resolve) => {
        finishTask = resolve;
      });
    }
    const manager = createFlowManager({ flows: [mailFlow({ run })], store: memoryStore() });
    const user = serveApi(flowApi(manager, { authenticate: () => 'a' }).fetch);
    const isAt = (title) => expect.poll(() => user.ask('headings')).toEqual([title]);
    async function reload() {
      await user.reload();
      await user.evaluate(SHOW_WIZARD);
    }

    await user.resize(360);
    await user.evaluate(SHOW_WIZARD);
    await user.fill(field('Host'), 'Mail.Example');
    await user.fill(field('Password'), 'hunter-wrong');
    await user.press('Enter');
    await expect.poll(() => user.ask('alerts')).toEqual(['Invalid auth', 'closed']);
    await expect.poll(() => user.ask('focused')).toMatchObject({ name: 'Password', isInvalid: true });
    await user.screenshot('flow-error');
    expect(await user.ask('sidewaysScroll')).toBe(0);

    await user.fill(field('Password'), account.password);
    await user.fill(field('Port'), '993');
    await user.click(button('Next'));
    await isAt('Folder');
    await user.fill(field('Note'), 'half typed');
    await user.click(button('Back'));
    await isAt('Account');

    await reload();
    await isAt('Account');
    expect(await user.ask('textOf', field('Port'))).toBe('993');
    await user.click(button('Next'));
    await isAt('Folder');
    expect(await user.ask('textOf', field('Note'))).toBe('half typed');
    await user.typeInto(field('Folder'), 'S');
    await user.click(button('Next'));
    await isAt('Choose');
    await expect.poll(() => user.ask('focused')).toMatchObject({ name: 'Choose' });

    await user.click(button('Send'));
    await expect.poll(() => user.ask('progress')).toBe(0.25);
    await user.screenshot('flow-progress');
    // This one cuts the stream of events, which each browser reports in its own way.
    await reload();
    await expect.poll(() => user.ask('progress')).toBe(0.25);
    finishTask();
    await user.click(button('Finish'));
    await isAt('All set');
    await user.screenshot('flow-done');

    const entries = await manager.forUser('a').entries();
    expect(entries.map(({ data }) => data)).toEqual([{ ...account, tls: { port: 993 }, folder: 'Sent' }]);
    expect(await user.evaluate('kit.submitted')).toMatchObject([{ title: account.host, entry_id: entries[0].id }]);
  });
}
