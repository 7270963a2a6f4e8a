import { expect, test } from 'vitest';

export function rows(site) {
  test('rows are added, moved and removed, and the focus follows', async () => {
    const { page, field, role, press, submit, expectFocus } = await site.form(({ v }) => ({
      schema: v.schema({ names: v.required([String]) }),
    }));
    for (const [index, name] of ['a', 'b', 'c'].entries()) {
      await press('Add: Names');
      await expectFocus(field(`Names ${index + 1}`));
      await page.keyboard.type(name);
    }
    await press('Move up: Names 3');
    await expectFocus(role('button', 'Move up: Names 2'));
    await page.keyboard.press('Enter');
    // At the top the button does nothing, but keeps the keyboard's place.
    await expectFocus(role('button', 'Move up: Names 1'));
    expect(await role('button', 'Move up: Names 1').getAttribute('aria-disabled')).toBe('true');
    await page.keyboard.press('Enter');
    expect(await submit()).toEqual({ names: ['c', 'a', 'b'] });

    await press('Remove: Names 2');
    await expectFocus(field('Names 2'));
    expect(await field('Names 2').inputValue()).toBe('b');
    await press('Remove: Names 2');
    await press('Remove: Names 1');
    await expectFocus(role('button', 'Add: Names'));
    expect(await submit()).toEqual({ names: [] });
  });

  test('a new row whose first control is a select gives that the focus', async () => {
    const { role, press, choose, submit, expectFocus } = await site.form(({ v }) => ({
      schema: v.schema({ rules: [{ verb: v.oneOf(['allow', 'deny']), path: String }] }),
    }));
    await press('Add: Rules');
    await expectFocus(role('combobox', 'Verb'));
    await choose('Verb', 'deny');
    expect(await submit()).toEqual({ rules: [{ verb: 'deny' }] });
  });
}
