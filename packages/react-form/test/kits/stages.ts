import { expect, test } from 'vitest';
import { backupFlow, plan, serveFlow, server, strings, toReview } from '../../../flow/test/wizard-flow.js';
import { expectSound } from './checks.js';

export function stages(site, look) {
  async function openReview(answers, props) {
    const { id, flows, backend } = await serveFlow(backupFlow(), answers);
    const form = await site.wizard(backend, { handler: 'backup', flowId: id, strings, ...props });
    await form.role('heading', 'Your server').waitFor();
    const picture = (name) =>
      form.page.screenshot({
        path: `.cache/screenshots/${name}-${look.name.replace(/\W+/g, '-')}.png`,
        fullPage: true,
      });
    return { ...form, flows, picture, at: (title) => form.expectFocus(form.role('heading', title)) };
  }

  test('a review lists the answers under its stages, and both lead back', { timeout: 120_000 }, async () => {
    const form = await openReview(toReview);
    const { page, press, at, field } = form;
    const stepper = form.role('list', 'Steps');
    const current = () => stepper.locator('[aria-current=step]').textContent();
    expect(await current()).toContain('Review');
    expect((await page.getByRole('term').allTextContents()).slice(0, 3)).toEqual(['Address', 'Port', 'Password']);
    expect(await page.getByRole('definition').allTextContents()).toEqual(
      expect.arrayContaining(['db.example', 'Set, and not shown', 'Through a tunnel', 'Every day', '1500 MB']),
    );
    await expectSound(form, look);
    await form.picture('review');
    const values = page.locator('dd:not(:has(dl))');
    const edges = await values.evaluateAll((all) => all.map((value) => value.getBoundingClientRect().left));
    expect(await page.locator('dd dd').count()).toBeGreaterThan(0);
    expect(Math.max(...edges) - Math.min(...edges), 'values line up, also those in a section').toBeLessThan(1);

    await press('Edit: Plan');
    await at('Plan');
    expect(await stepper.getByRole('button').count()).toBe(2);
    await form.role('button', 'Connection (done)').press('Enter');
    await at('Your server');
    expect(await current()).toContain('Connection');
    await field('Address').fill('other.example');
    await press('Next');
    await press('Directly');
    await at('Plan');
    await press('Next');
    await page.getByText('other.example').waitFor();
    expect(await page.getByText('gate.example').count()).toBe(0);
    expect(await stepper.getByRole('listitem').nth(1).textContent()).toContain('(skipped)');
    await press('Finish');
    await at('All set');
    expect(await stepper.getByRole('listitem').last().textContent()).toContain('(done)');
    expect(await stepper.getByRole('button').count()).toBe(0);
    const [{ data }] = await form.flows.entries();
    expect(data).toMatchObject({ ...server, ...plan, host: 'other.example' });
  });

  test('stages and a review run from right to left, and long answers fit a phone', { timeout: 120_000 }, async () => {
    const form = await openReview([{ ...server, host: 'long'.repeat(30) }, { next_step_id: 'plan' }, plan]);
    const { page } = form;
    const leftOf = async (element) => (await element.boundingBox()).x;
    await page.evaluate('document.dir = "rtl"');
    try {
      const items = form.role('list', 'Steps').getByRole('listitem');
      expect(await leftOf(items.first())).toBeGreaterThan(await leftOf(items.last()));
      expect(await leftOf(page.getByText('Port'))).toBeGreaterThan(await leftOf(page.getByText('5432')));
      expect(await page.getByText('/etc, /home').evaluate((text) => text.matches(':dir(ltr)'))).toBe(true);
      await expectSound(form, look);
      await page.setViewportSize({ width: 340, height: 600 });
      const tops = await items.evaluateAll((all) => all.map((item) => item.getBoundingClientRect().top));
      expect(new Set(tops).size, 'the stages stay on one line').toBe(1);
      await form.picture('review-phone-rtl');
    } finally {
      await page.evaluate('document.dir = ""');
    }
  });
}
