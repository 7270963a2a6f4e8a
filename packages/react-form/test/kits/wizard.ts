import { createFlowManager, memoryStore, reject } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { expect, test, vi } from 'vitest';
import { account, mailFlow, toMenu, walk } from '../../../flow/test/mail-flow.js';
import { expectSound } from './checks.js';

/** Opens the mail flow, after these answers. */
export async function openWizard(site, answers, hooks) {
  const manager = createFlowManager({ flows: [mailFlow(hooks)], store: memoryStore(), onError: () => {} });
  const api = flowApi(manager, { authenticate: () => 'a' });
  const callbackUrl = 'https://app.example/callback';
  const { flow_id } = await walk(manager.forUser('a'), answers, { callbackUrl });
  const form = await site.wizard(api.fetch, { handler: 'mail', flowId: flow_id });
  await form.page.getByRole('heading').waitFor();
  return { ...form, at: (title) => form.expectFocus(form.role('heading', title)) };
}

export function wizard(site, look) {
  test('a form step shows a rejection, goes on, and goes back', async () => {
    const form = await openWizard(site, []);
    const { field, press, at } = form;
    await field('Host').fill(account.host);
    await field('Password').fill('hunter-wrong');
    await press('Next');
    await form.expectFocus(field('Password'));
    expect(await form.descriptionOf(field('Password'))).toBe('Invalid auth');
    await field('Password').fill(account.password);
    await field('Port').fill('993');
    await press('Next');
    await at('Folder');
    await expectSound(form, look);
    await press('Back');
    await at('Account');
    expect(await field('Host').inputValue()).toBe(account.host);
  });

  test('a menu leads to the last step, and that to the end', async () => {
    const form = await openWizard(site, toMenu);
    await expectSound(form, look);
    await form.press('Save');
    await form.at('Save');
    await form.press('Finish');
    await form.at('All set');
    await form.page.getByText('mail.example is saved.').waitFor();
    await expectSound(form, look);
  });

  test('a task shows its progress, fails, and is tried again', async () => {
    let task;
    const run = vi.fn().mockImplementationOnce(
      ({ report }) =>
        new Promise((resolve) => {
          task = { report, resolve };
        }),
    );
    const form = await openWizard(site, toMenu, { run });
    await form.press('Send');
    const bar = form.role('progressbar', 'Working…');
    const fraction = () =>
      bar.evaluate(({ position = -1, ariaValueNow, ariaValueMax }) =>
        ariaValueNow === null ? position : ariaValueNow / (ariaValueMax ?? 100),
      );
    expect(await fraction()).toBe(-1);
    task.report(0.25);
    await expect.poll(fraction).toBe(0.25);
    await expectSound(form, look);
    task.resolve(reject({ base: 'no_route' }));
    await expect.poll(form.alerts).toEqual(['No route']);
    await form.press('Try again');
    await form.at('Save');
    expect(run).toHaveBeenCalledTimes(2);
  });

  test('an external step links to the other site, and a cancelled flow starts again', async () => {
    const form = await openWizard(site, toMenu);
    await form.press('Login');
    const link = form.role('link', 'Open idp.example');
    expect(await link.evaluate(({ origin, target, rel }) => [origin, target, rel])).toEqual([
      'https://idp.example',
      '_blank',
      'noopener noreferrer',
    ]);
    await expectSound(form, look);
    await form.press('Cancel');
    await form.page.getByText('Setup was cancelled.').waitFor();
    await form.press('Start again');
    await form.at('Account');
  });

  test('a server that cannot be reached is tried again, with the input kept', async () => {
    const form = await openWizard(site, [account]);
    await form.choose('Folder', 'Sent');
    await form.page.route('**/api/flow/*', (route) => route.abort(), { times: 1 });
    await form.press('Next');
    await expect.poll(form.alerts).toEqual([expect.stringContaining('could not be reached')]);
    await expectSound(form, look);
    await form.press('Try again');
    await form.at('Choose');
  });
}
