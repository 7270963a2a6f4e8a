import { expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { inBrowser } from './harness.js';
import { object, opener, text } from './json-schema-forms.js';

const many = (prefix, make) =>
  Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`${prefix}${index}`, make(index)]));
const group = () =>
  object({
    ...many('setting', () => text),
    image: object({ pullPolicy: { ...text, default: 'Always' }, since: { ...text, format: 'date' } }),
  });
const chart = object(many('part', group));

inBrowser((openProps) => {
  const open = opener(openProps, 'fields');
  const labels = (form) => form.page.locator('label.fw-label').allTextContents();

  test('rows of a long list move, go and come across its batches', async () => {
    const form = await openProps(({ v }) => ({
      schema: v.schema({ ports: [v.int()] }),
      initialValues: { ports: Array.from({ length: 101 }, (_, index) => index + 1) },
    }));
    const button = (name) => form.page.locator(`button[aria-label="${name}"]`);
    await form.page.locator('input').nth(50).fill('5x');
    await button('Move up: Ports 51').click();
    await expect.poll(form.focused).toBe('Move up: Ports 50');
    expect(await form.page.locator('input').nth(49).inputValue()).toBe('5x');
    await button('Remove: Ports 50').click();
    await button('Add: Ports').click();
    await expect.poll(form.focused).toBe('Ports 101');
    expect(await button('Move down: Ports 100').getAttribute('aria-disabled')).toBe(null);
    await form.page.keyboard.type('7');
    const ports = Array.from({ length: 101 }, (_, index) => index + 1).filter((port) => port !== 51);
    expect(await form.submit()).toEqual({ ports: [...ports, 7] });
  });

  test('sections start folded, draw nothing, and still submit', async () => {
    const form = await open(chart, { part3: { setting1: 'saved' } });
    expect(await labels(form)).toEqual([]);
    expect((await form.submit()).part3).toEqual({ setting1: 'saved', image: { pullPolicy: 'Always' } });
    await form.page.getByText('Part3', { exact: true }).click();
    await form.field('Setting2').fill('typed');
    await form.page.getByText('Part3', { exact: true }).click();
    await expect.poll(() => labels(form)).toEqual([]);
    expect((await form.submit()).part3.setting2).toBe('typed');
  });

  test('the filter finds a field by its name and those of its sections, and folds them again', async () => {
    const form = await open(chart);
    const filter = form.page.getByRole('searchbox', { name: 'Find a setting' });
    await filter.fill('pull policy');
    await form.page.getByText('12 matches').waitFor();
    await filter.fill('part7.image.pullPolicy');
    await expect.poll(() => labels(form)).toEqual(['Pull policy']);
    expect(await accessibilityViolations(form.page)).toEqual([]);
    await filter.press('Enter');
    await form.field('Pull policy').fill('Never');
    await form.page.screenshot({ path: '.cache/screenshots/filter.png' });
    const { part6, part7 } = await form.submit();
    expect([part6.image, part7.image, await form.submitted().then(({ length }) => length)]).toEqual([
      { pullPolicy: 'Always' },
      { pullPolicy: 'Never' },
      1,
    ]);
    await filter.fill('');
    await expect.poll(() => labels(form)).toEqual([]);
    expect(await form.page.locator('summary').count()).toBe(12);
  });

  test('a refused submit empties the filter, unfolds the error and focuses it', async () => {
    const form = await open(chart, { part9: { image: { since: 'never' } } });
    const filter = form.page.getByRole('searchbox');
    await filter.fill('part1 setting3');
    await form.refuse();
    await expect.poll(form.focused).toBe('Since');
    expect([await filter.inputValue(), await form.errors()]).toEqual(['', ['Since: Enter a complete, valid date']]);
  });

  test('a small form has no filter and nothing folded', async () => {
    const form = await open(object({ part: group() }));
    expect([await form.page.locator('.fw-filter').count(), await form.field('Pull policy').isVisible()]).toEqual([
      0,
      true,
    ]);
  });
});
