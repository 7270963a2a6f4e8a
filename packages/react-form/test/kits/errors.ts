import { expect, test } from 'vitest';
import { everyWidget } from '../every-widget.js';

const only = (...names) => names.map((wanted) => everyWidget.fields.find(({ name }) => name === wanted));

export function errors(site) {
  test('a refused submit ties each error to its control, and focuses the first', async () => {
    const form = await site.form({ fields: only('notes', 'nickname', 'ratio') });
    const { field, alerts, descriptionOf } = form;
    expect(await alerts()).toEqual([]);
    await form.press('Submit');
    await form.expectFocus(field('Nickname'));
    expect(await alerts()).toEqual(['Fill in this field', 'Fill in this field']);
    await expect.poll(() => descriptionOf(field('Nickname'))).toMatch(/^Fill in this field Shown to others/);
    expect(await field('Nickname').getAttribute('aria-invalid')).toBe('true');
    await form.page.keyboard.type('Otter');
    await expect.poll(alerts).toHaveLength(1);
    expect(await field('Nickname').getAttribute('aria-invalid')).not.toBe('true');
    expect(await form.submitted()).toEqual([]);
  });

  test.each([
    ['a select', 'mode', 'combobox', 'Mode'],
    ["a union's picker", 'link', 'combobox', 'Link'],
    ['a search', 'city', 'combobox', 'City'],
    ['a slider', 'volume', 'slider', 'Volume'],
  ])('%s takes the focus for its error', async (_, name, kind, label) => {
    const { role, press, expectFocus, descriptionOf } = await site.form({ fields: only('notes', name) });
    await press('Submit');
    await expectFocus(role(kind, label));
    expect(await descriptionOf(role(kind, label))).toMatch(/^(Fill in this field|Choose one of the options)$/);
    expect(await role(kind, label).getAttribute('aria-invalid')).toBe('true');
  });

  test.each([
    ['radio buttons', 'size', 'radio', 'Small'],
    ['checkboxes', 'days', 'checkbox', 'Monday'],
  ])('the first of several %s takes the focus for their error', async (_, name, kind, label) => {
    const { role, press, expectFocus, alerts } = await site.form({ fields: only('notes', name) });
    await press('Submit');
    await expectFocus(role(kind, label));
    expect(await alerts()).toHaveLength(1);
    const marked = role(kind, label).locator('xpath=ancestor-or-self::*[@aria-invalid="true"]');
    expect(await marked.count()).toBeGreaterThan(0);
  });

  test('a checkbox takes the focus for its error', async () => {
    const { role, press, expectFocus, descriptionOf } = await site.form(({ v }) => ({
      schema: v.schema({ note: String, agree: v.required(Boolean) }),
      onSubmit: () => ({ errors: { agree: 'Agree first' } }),
    }));
    await press('Submit');
    await expectFocus(role('checkbox', 'Agree'));
    expect(await descriptionOf(role('checkbox', 'Agree'))).toBe('Agree first');
  });

  test('a folded section opens for an error inside it', async () => {
    const { page, field, press, expectFocus } = await site.form({ fields: only('notes', 'advanced') });
    expect(await field('Timeout').isVisible()).toBe(false);
    await press('Submit');
    await expectFocus(field('Timeout'));
    await page.getByText('Fill in this field').waitFor();
  });

  test('an error that belongs to no field is an alert, which takes the focus', async () => {
    const { page, press, alerts } = await site.form(({ v }) => ({
      schema: v.schema({ note: String }),
      onSubmit: () => ({ errors: { base: 'The server is full' } }),
    }));
    await press('Submit');
    await expect.poll(alerts).toEqual(['The server is full']);
    await expect.poll(() => page.locator(':focus').last().textContent()).toBe('The server is full');
  });
}
