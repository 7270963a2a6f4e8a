import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';
import { CONFIG, formStep, openScripted } from './home-assistant.js';

const hub = { entry_id: 'e1', domain: 'hue', title: 'Hub' };
const leadingTo = (flowType) => ({ type: 'create_entry', title: 'Hub', result: hub, next_flow: [flowType, '2'] });

inBrowser((open) => {
  test.each([
    ['reconfigure_successful', 'Your changes are saved.'],
    ['reauth_successful', 'You are signed in again.'],
  ])('the abort %s is a success', async (reason, text) => {
    const form = await openScripted(open, [{ type: 'abort', reason }], { entryId: 'e1' });
    await expect.poll(form.lines).toEqual(['All set', text]);
    expect(await form.submitted()).toEqual([{ done: { entry_id: 'e1', title: '' } }]);
  });

  test('with a revision, it is an abort like any other', async () => {
    const form = await openScripted(open, [{ type: 'abort', reason: 'reauth_successful', revision: 1 }]);
    await expect.poll(form.lines).toContain('Setup has ended');
    expect(await form.submitted()).toEqual([{ aborted: 'reauth_successful' }]);
  });

  test.each([undefined, null, ''])('a result whose title is %j is saved without one', async (title) => {
    const form = await openScripted(open, [{ type: 'create_entry', title, result: true }]);
    await expect.poll(form.lines).toEqual(['All set', 'Your settings are saved.']);
    expect(await form.submitted()).toEqual([{ done: { title: '' } }]);
  });

  test("`description` picks the success's text", async () => {
    const strings = { config: { create_entry: { default: 'Done.', restart: 'Restart {name}.' } } };
    const result = { type: 'create_entry', description: 'restart', description_placeholders: { name: 'Hub' } };
    const form = await openScripted(open, [result], { strings });
    await expect.poll(form.lines).toEqual(['All set', 'Restart Hub.']);
  });

  test.each([
    ['options_flow', '/options', 'e1', 'Tune it'],
    ['config_subentries_flow', '/subentries', ['e1', 'room'], 'Add a room'],
  ])('next_flow leads to %s, through a reload, and onDone waits for its end', async (type, route, handler, title) => {
    const strings = {
      'component.other.options.step.init.title': 'Wrong component',
      'component.hue.config.step.init.title': 'Wrong kind',
      'component.hue.options.step.init.title': 'Tune it',
      'component.hue.config_subentries.room.step.init.title': 'Add a room',
    };
    const step = formStep('init', { flow_id: '2', handler });
    const end = { type: 'create_entry', flow_id: '2', handler, title: 'Hall' };
    const form = await openScripted(open, [leadingTo(type), step, step, end], { strings, flowId: '1' });
    await expect.poll(form.focused).toBe(title);
    expect(await form.submitted()).toEqual([]);
    await form.load();
    await expect.poll(form.lines).toContain(title);
    await form.press('Submit');
    await expect.poll(form.submitted).toEqual([{ done: hub }]);
    const path = `${route}/flow/2`;
    expect(form.requests).toEqual(['GET /flow/1', `GET ${path}`, `GET ${path}`, `POST ${path}`]);
  });

  test("an abort's next_flow is followed from the options' routes to another integration", async () => {
    const abort = { type: 'abort', reason: 'moved', next_flow: ['config_flow', '2'] };
    const form = await openScripted(open, [abort, formStep('user', { flow_id: '2', handler: 'zha' })], {
      base: `${CONFIG}/options`,
      strings: { 'component.hue.config.step.user.title': 'Hue', 'component.zha.config.step.user.title': 'Zigbee' },
    });
    await expect.poll(form.lines).toContain('Zigbee');
    expect([form.requests, await form.submitted()]).toEqual([['POST /options/flow', 'GET /flow/2'], []]);
  });

  test('cancelling the next flow still reports the entry of the first', async () => {
    const form = await openScripted(open, [leadingTo('options_flow'), formStep('init', { flow_id: '2' }), 200]);
    await form.field('Host').waitFor();
    await form.press('Cancel');
    await expect.poll(form.lines).toEqual(['Setup has ended', 'Setup was cancelled.', 'Hub is saved.']);
    expect([form.requests.at(-1), await form.submitted()]).toEqual(['DELETE /options/flow/2', [{ done: hub }]]);
  });

  test('a next flow that is gone after a reload does not start the first again', async () => {
    const form = await openScripted(open, [leadingTo('options_flow'), formStep('init', { flow_id: '2' }), 404]);
    await form.field('Host').waitFor();
    await form.load();
    await expect.poll(form.lines).toEqual(['Setup has ended', 'This setup has expired.', 'Hub is saved.']);
  });

  test('a next flow that the client cannot reach ends the wizard', async () => {
    const form = await openScripted(open, [leadingTo('repair_flow')]);
    await expect.poll(form.lines).toEqual(['All set', 'Hub is saved.']);
    expect([form.requests, await form.submitted()]).toEqual([['POST /flow'], [{ done: hub }]]);
  });
});
