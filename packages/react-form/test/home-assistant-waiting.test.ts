import { expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { inBrowser } from './harness.js';
import { formStep, openScripted } from './home-assistant.js';

const external = { type: 'external', step_id: 'auth', url: 'https://login.example/first' };
const progress = { type: 'progress', step_id: 'pair', progress_action: 'pair' };
const created = { type: 'create_entry', title: 'Hub' };
const LONGER_THAN_A_POLL_MS = 1500;

/** A headless page never loses the focus, so it is sent the events of a change of tabs. */
const setAway = (page, isAway) =>
  page.evaluate((hidden) => {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    window.dispatchEvent(new Event(hidden ? 'blur' : 'focus'));
  }, isAway);

async function leaveAndReturn(page) {
  await setAway(page, true);
  await setAway(page, false);
}

/** Clicks the link, and keeps the browser from going there. */
async function openSite(page) {
  await page.evaluate(() => document.addEventListener('click', (event) => event.preventDefault(), { once: true }));
  await page.getByRole('link').click();
}

inBrowser((open) => {
  test('an external step is not fetched by time, by a reload, or by a change of tabs before its site is opened', async () => {
    const form = await openScripted(open, [external, created]);
    await form.button('I am done').waitFor();
    await form.load();
    await form.button('I am done').waitFor();
    await leaveAndReturn(form.page);
    await form.page.waitForTimeout(LONGER_THAN_A_POLL_MS);
    expect(form.requests).toEqual(['POST /flow']);
    await form.press('I am done');
    await expect.poll(form.lines).toEqual(['All set', 'Hub is saved.']);
  });

  test('each return fetches it once, and an early one shows the new address', async () => {
    const again = { ...external, url: 'https://login.example/second' };
    const form = await openScripted(open, [external, again, formStep('pick')]);
    await openSite(form.page);
    await leaveAndReturn(form.page);
    await form.page.getByRole('status').getByText('has not confirmed').waitFor();
    await form.page.evaluate(() => window.dispatchEvent(new Event('focus')));
    expect(await form.page.getByRole('link').getAttribute('href')).toBe(again.url);
    expect(await accessibilityViolations(form.page)).toEqual([]);
    expect(form.requests).toHaveLength(2);
    await leaveAndReturn(form.page);
    await form.field('Host').fill('typed');
    await leaveAndReturn(form.page);
    expect(await form.field('Host').inputValue()).toBe('typed');
    expect(form.requests).toEqual(['POST /flow', 'GET /flow/1', 'GET /flow/1']);
  });

  test('a task is polled through progress_done, and the polls stop at an external step', async () => {
    const form = await openScripted(open, [progress, { type: 'progress_done', step_id: 'auth' }, external]);
    await form.button('I am done').waitFor();
    await form.page.waitForTimeout(LONGER_THAN_A_POLL_MS);
    expect(form.requests).toEqual(['POST /flow', 'GET /flow/1', 'GET /flow/1']);
  });

  test('a step that fails when polled is run again only on request', async () => {
    const form = await openScripted(open, [{ type: 'external_done', step_id: 'creation' }, 500, progress, created]);
    await form.button('Try again').waitFor();
    await form.page.waitForTimeout(LONGER_THAN_A_POLL_MS);
    expect(form.requests).toHaveLength(2);
    await form.press('Try again');
    await expect.poll(form.lines).toEqual(['All set', 'Hub is saved.']);
  });

  test('a conflict does not fetch the step', async () => {
    const form = await openScripted(open, [formStep('user'), 409]);
    await form.press('Submit');
    await form.button('Try again').waitFor();
    expect(form.requests).toEqual(['POST /flow', 'POST /flow/1']);
  });

  test('an external step with a revision moves on by itself', async () => {
    const form = await openScripted(open, [{ ...external, revision: 1 }, 404, { ...created, revision: 2 }]);
    await expect.poll(form.lines).toEqual(['All set', 'Hub is saved.']);
  });
});
