import { expect, test } from 'vitest';
import { expectSound } from './checks.js';

/** Runs in the page. While `kit.held` is a list, each answer waits in it, and while `kit.isDown` is set, all fail. */
function databaseForm(kit, initialValues) {
  const { v } = kit;
  Object.assign(kit, { held: undefined, isDown: false });
  const answer = async (value) => {
    if (kit.held) await new Promise((resolve) => kit.held.push(resolve));
    return value;
  };
  kit.tables ??= Array.from({ length: 100_000 }, (_, at) => [`t${at}`, `Table ${at}`]);
  const tablesOf = (schema) => kit.tables.slice(0, { big: 100_000, small: 3, empty: 0 }[schema]);
  const props = {
    initialValues,
    onSubmit: (value) => void kit.submitted.push(value),
    schema: v.schema({
      name: v.optional(String, { check: 'free' }),
      schema: v.required(String, { source: 'schemas' }),
      tables: v.optional([String], { source: 'tables', dependsOn: ['schema'] }),
      note: v.optional(String),
    }),
    sources: {
      schemas: () => answer({ big: 'Big', small: 'Small', empty: 'Empty' }),
      tables: {
        search({ input, query, cursor = '0' }) {
          if (kit.isDown) throw new Error('The database is down.');
          const found = tablesOf(input.schema).filter(([, label]) => label.includes(query));
          const end = Number(cursor) + 100;
          return answer({ options: found.slice(end - 100, end), cursor: end < found.length ? `${end}` : undefined });
        },
        find: ({ input, values }) => tablesOf(input.schema).filter(([value]) => values.includes(value)),
      },
    },
    checks: { free: ({ value }) => answer(value === 'taken' ? 'name_taken' : undefined) },
    actions: {
      test: {
        needs: ['schema'],
        run: ({ input, reject }) =>
          answer(input.schema === 'empty' ? reject({ base: 'cannot_connect' }) : { message: 'connected' }),
      },
    },
    strings: { actions: { test: 'Test connection' }, message: { connected: 'The connection works' } },
  };
  return kit.React.createElement(kit.ui.SchemaForm, { ...kit.look, ...props });
}

export async function openDatabase(site, initialValues) {
  const form = await site.render(databaseForm, initialValues);
  const { page } = form;
  await form.role('button', 'Test connection').waitFor();
  const options = page.getByRole('option');
  return {
    ...form,
    options,
    listed: () => options.allTextContents(),
    announced: async () => (await page.getByRole('status').allTextContents()).filter(Boolean),
    hold: () => page.evaluate('kit.held = []'),
    async release() {
      await page.waitForFunction(() => window.kit.held.length);
      await page.evaluate('{ for (const go of kit.held) go(); kit.held = undefined }');
    },
    async pick(label, option) {
      await form.role('combobox', label).fill('');
      await form.role('combobox', label).click();
      await form.role('option', option).click();
    },
  };
}

export function live(site, look) {
  test('options wait for their dependency, load, are searched, and may be none', async () => {
    const form = await openDatabase(site);
    const tables = form.role('combobox', 'Tables');
    await expect.poll(() => form.descriptionOf(tables)).toBe('Fill in Schema first.');
    await expectSound(form, look);
    await form.role('combobox', 'Schema').click();
    await form.role('option', 'Small').waitFor();
    await form.hold();
    await form.role('option', 'Small').click();
    await tables.click();
    await expect.poll(form.listed).toEqual(['Loading…']);
    expect(await form.announced()).toEqual(['Loading…']);
    await form.release();
    await expect.poll(form.listed).toEqual(['Table 0', 'Table 1', 'Table 2']);
    expect(await form.announced()).toEqual(['3 matches']);
    await expectSound(form, look);
    await tables.fill('9');
    await expect.poll(form.announced).toEqual(['Nothing matches']);
    await expectSound(form, look);
    await tables.fill('2');
    await expect.poll(form.listed).toEqual(['Table 2']);
    await tables.press('Enter');
    expect(await form.submit()).toEqual({ schema: 'small', tables: ['t2'] });
  });

  test('saved values show their labels, and one that a change takes off offer is flagged and kept', async () => {
    const form = await openDatabase(site, { schema: 'big', tables: ['t1', 't99999'] });
    await expect.poll(() => form.role('combobox', 'Schema').inputValue()).toBe('Big');
    await form.role('button', 'Remove: Table 99999').waitFor();
    await form.pick('Schema', 'Small');
    await expect.poll(form.alerts).toEqual(['No longer on offer: Table 99999']);
    await expectSound(form, look);
    await form.press('Submit');
    await form.expectFocus(form.role('combobox', 'Tables'));
    await form.press('Remove: Table 99999');
    expect(await form.submit()).toEqual({ schema: 'small', tables: ['t1'] });
  });

  test('of 100,000 options the page holds 100, however far one scrolls or walks', async () => {
    const form = await openDatabase(site, { schema: 'big' });
    const tables = form.role('combobox', 'Tables');
    await tables.click();
    await expect.poll(() => form.options.count()).toBe(100);
    /** Scrolls by less than what is seen, and gives the number of the option that is then at the top. */
    const scroll = (by) =>
      form.page.getByRole('listbox').evaluate(async (list, steps) => {
        const frame = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
        const lines = () => [...list.querySelectorAll('[role=option]')];
        list.scrollTop += steps * lines()[0].getBoundingClientRect().height;
        await frame();
        await frame();
        const top = lines().find((line) => line.getBoundingClientRect().bottom > list.getBoundingClientRect().top + 12);
        return [Number(top.textContent.slice(6)), lines().length];
      }, by);
    let top = 0;
    for (const [by, isThere] of [
      [20, () => top > 150],
      [-20, () => top === 0],
    ]) {
      while (!isThere()) {
        const [now, count] = await scroll(by);
        expect(Math.abs(now - top), 'the list does not jump').toBeLessThanOrEqual(21);
        expect(count).toBeLessThanOrEqual(100);
        top = now;
      }
    }

    await tables.fill('Table 1');
    await expect.poll(async () => (await form.listed())[1]).toBe('Table 10');
    const active = () =>
      tables.evaluate((box) => document.getElementById(box.getAttribute('aria-activedescendant'))?.ariaPosInSet);
    while (Number(await active()) < 130) await tables.press('PageDown');
    expect(await form.options.count()).toBeLessThanOrEqual(100);
    const selected = form.page.getByRole('option', { selected: true });
    const isSeen = (line) =>
      line.contains(document.elementFromPoint(line.getBoundingClientRect().x + 9, line.getBoundingClientRect().y + 9));
    await expect.poll(() => selected.evaluate(isSeen)).toBe(true);
    const label = await selected.textContent();
    await tables.press('Enter');
    expect((await form.submit()).tables).toEqual([`t${label.slice(6)}`]);
  });

  test('options that fail are tried again, by the button or by the keys', async () => {
    const form = await openDatabase(site);
    const tables = form.role('combobox', 'Tables');
    await form.page.evaluate('kit.isDown = true; kit.log = console.error; console.error = () => {}; 0');
    await form.pick('Schema', 'Small');
    await form.role('button', 'Try again: Tables').waitFor();
    await expectSound(form, look);
    await form.press('Try again: Tables');
    await form.expectFocus(tables);
    await form.role('button', 'Try again: Tables').waitFor();
    await form.page.evaluate('kit.isDown = false; console.error = kit.log; 0');
    await tables.press('ArrowDown');
    await tables.press('Enter');
    await expect.poll(form.listed).toEqual(['Table 0', 'Table 1', 'Table 2']);
    expect(await form.submitted()).toEqual([]);
  });

  test('a check shows that it is pending without moving anything, and a submit waits for it', async () => {
    const form = await openDatabase(site, { schema: 'small' });
    await expect.poll(() => form.page.getByText('Loading…').count()).toBe(0);
    const place = () => form.field('Note').boundingBox();
    const before = await place();
    await form.hold();
    await form.field('Name').fill('taken');
    await expect.poll(form.announced).toEqual(['Checking…']);
    expect(await place()).toEqual(before);
    await expectSound(form, look);
    await form.press('Submit');
    await form.release();
    await form.expectFocus(form.field('Name'));
    expect(await form.descriptionOf(form.field('Name'))).toBe('Name taken');
    await form.field('Name').fill('free');
    await form.field('Name').press('Enter');
    await expect.poll(form.submitted).toEqual([{ name: 'free', schema: 'small' }]);
    expect(await form.announced()).toEqual([]);
  });

  test('an action validates what it needs, is busy, and announces a result that goes with its fields', async () => {
    const form = await openDatabase(site);
    const button = form.role('button', 'Test connection');
    await button.click();
    await form.expectFocus(form.role('combobox', 'Schema'));
    await form.pick('Schema', 'Small');
    await form.hold();
    await button.click();
    await expect.poll(form.announced).toEqual(['Working…']);
    expect(await button.getAttribute('aria-disabled')).toBe('true');
    await form.release();
    await form.page.getByRole('status').getByText('The connection works').waitFor();
    await expectSound(form, look);
    await form.field('Note').fill('unrelated');
    expect(await form.announced()).toHaveLength(1);
    await form.pick('Schema', 'Empty');
    expect(await form.announced()).toEqual([]);
    await button.click();
    await expect.poll(form.alerts).toEqual(['Cannot connect']);
    await expectSound(form, look);
  });

  test('a stored secret is asked for again while its host is another', async () => {
    const form = await site.form({
      fields: [
        { name: 'host', type: 'string', required: true, description: { suggested_value: 'a' } },
        { name: 'password', type: 'string', required: true, secret: true, secretSet: true, dependsOn: ['host'] },
      ],
    });
    const note = () => form.descriptionOf(form.field('Password'));
    await form.field('Host').fill('b');
    await expect.poll(note).toBe('Enter this again. The saved value is not kept when you change Host.');
    await expectSound(form, look);
    await form.press('Submit');
    await form.expectFocus(form.field('Password'));
    expect(await note()).toBe('Enter this again, since what it was saved for has changed');
    await form.field('Host').fill('a');
    await expect.poll(note).toMatch(/^A value is saved/);
    expect(await form.submit()).toEqual({ host: 'a' });
  });
}
