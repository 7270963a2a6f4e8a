import { expect, test } from 'vitest';

const cities = ({ v }) => {
  const names = ['Zürich', 'Zagreb', ...Array.from({ length: 30 }, (_, index) => `Town ${index}`)];
  return { schema: v.schema({ home: v.oneOf(names), visited: v.multiSelect(names) }) };
};

export function typing(site) {
  test('a number is never rewritten while it is typed', async () => {
    const { field, press, submit, alerts } = await site.form(({ v }) => ({ schema: v.schema({ ratio: Number }) }));
    await field('Ratio').pressSequentially('-0,50');
    expect([await submit(), await field('Ratio').inputValue()]).toEqual([{ ratio: -0.5 }, '-0,50']);
    await field('Ratio').fill('1x');
    await press('Submit');
    await expect.poll(alerts).toEqual(['Enter a number']);
    expect(await field('Ratio').inputValue()).toBe('1x');
  });

  test('a value set from code keeps the focus and the caret', async () => {
    const { page, field, submit } = await site.form(({ v }) => ({
      schema: v.schema({ code: String, copy: String }),
      initialValues: { code: 'AD' },
      onChange({ code, copy }) {
        if (code !== code.toUpperCase()) window.kit.form.setValue('code', code.toUpperCase());
        else if (copy !== code) window.kit.form.setValue('copy', code);
      },
    }));
    await field('Code').press('End');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('bc');
    await expect.poll(() => field('Copy').inputValue()).toBe('ABCD');
    expect(await field('Code').evaluate((box) => [box.value, box.selectionStart])).toEqual(['ABCD', 3]);
    expect(await submit()).toEqual({ code: 'ABCD', copy: 'ABCD' });
  });

  test('a secret is masked until it is shown, and is in no attribute', async () => {
    const { page, field, press } = await site.form({ fields: [{ name: 'token', type: 'string', secret: true }] });
    await field('Token').fill('hunter2');
    expect(await field('Token').getAttribute('type')).toBe('password');
    await press('Show: Token');
    expect([await field('Token').getAttribute('type'), await field('Token').inputValue()]).toEqual(['text', 'hunter2']);
    await press('Hide: Token');
    expect(await field('Token').getAttribute('type')).toBe('password');
    expect(await page.content()).not.toContain('hunter2');
  });

  test('a saved secret is kept, cleared or replaced', async () => {
    const { field, press, submit, descriptionOf } = await site.form({
      fields: [{ name: 'token', type: 'string', secret: true, secretSet: true }],
    });
    expect(await descriptionOf(field('Token'))).toContain('A value is saved.');
    expect(await submit()).toEqual({});
    await press('Clear: Token');
    expect(await submit()).toEqual({ token: null });
    await press('Undo: Token');
    await field('Token').fill('new');
    expect(await submit()).toEqual({ token: 'new' });
  });

  test('lines pasted into a secret keep their ends, the mask and the focus', async () => {
    const { page, field, submit, expectFocus } = await site.form({
      fields: [{ name: 'token', type: 'string', secret: true }],
    });
    await field('Token').focus();
    await page.keyboard.insertText('BEGIN\nabc\nEND');
    const mask = (box) => [box.localName, getComputedStyle(box).webkitTextSecurity];
    await expect.poll(() => field('Token').evaluate(mask)).toEqual(['textarea', 'disc']);
    await expectFocus(field('Token'));
    await page.keyboard.type('!');
    expect(await submit()).toEqual({ token: 'BEGIN\nabc\nEND!' });
  });

  test('a search is worked by keyboard', async () => {
    const { page, role, submit, submitted } = await site.form(cities);
    const home = role('combobox', 'Home');
    await home.pressSequentially('z');
    await expect.poll(() => page.getByRole('option').allTextContents()).toEqual(['Zürich', 'Zagreb']);
    await home.press('ArrowDown');
    expect(await home.getAttribute('aria-activedescendant')).toBe(await role('option', 'Zagreb').getAttribute('id'));
    await home.press('Enter');
    expect([await home.inputValue(), await submitted()]).toEqual(['Zagreb', []]);
    await home.press('ArrowDown');
    await page.getByRole('listbox').waitFor();
    await home.press('Escape');
    await page.getByRole('listbox').waitFor({ state: 'hidden' });
    expect(await submit()).toEqual({ home: 'Zagreb' });
  });

  test('a search is worked by mouse, and the focus stays in its box', async () => {
    const { page, role, press, submit, expectFocus } = await site.form(cities);
    const visited = role('combobox', 'Visited');
    for (const name of ['Town 29', 'Zürich', 'Zagreb']) {
      await visited.click();
      await page.getByRole('option', { name }).click();
      await expectFocus(visited);
    }
    await press('Remove: Zürich');
    await expectFocus(visited);
    expect(await submit()).toEqual({ visited: ['Town 29', 'Zagreb'] });
  });
}
