import { expect, test } from 'vitest';
import { inBrowser } from './harness.js';

inBrowser((open) => {
  test('rows are added, moved and removed by keyboard, and keep their text, errors and focus', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ port: [v.int()] }) }));
    const { keyboard } = form.page;
    const pressOn = (name) => form.button(name).press('Enter');
    for (const text of ['1', '2', 'x']) {
      await pressOn('Add: Port');
      await keyboard.type(text);
    }
    await pressOn('Remove: Port 1');
    expect(await form.focused()).toBe('Port 1');
    await expect.poll(form.errors).toEqual(['Port 2: Enter a whole number']);
    await pressOn('Move down: Port 1');
    expect(await form.focused()).toBe('Move down: Port 2');
    expect([await form.field('Port 1').inputValue(), await form.errors()]).toEqual([
      'x',
      ['Port 1: Enter a whole number'],
    ]);
    await pressOn('Remove: Port 1');
    expect(await form.submit()).toEqual({ port: [2] });
    await pressOn('Remove: Port 1');
    expect(await form.focused()).toBe('Add: Port');
  });

  test('a blank row is asked for, not sent as null', async () => {
    const form = await open(() => ({ fields: [{ name: 'any', type: 'list' }] }));
    await form.button('Add: Any').click();
    expect(await form.errors()).toEqual([]);
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Any 1: Fill in this field']);
  });

  test('a record refuses a bad key and a repeated one at their rows', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ env: v.record(v.match(/[A-Z]+$/), Number) }),
      initialValues: { env: { A: 1, b: 2 } },
    }));
    await form.button('Add: Env').click();
    await form.page.keyboard.type('A');
    await form.field('Value').nth(2).fill('3');
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Name: This is not in the expected format', 'Name: Remove the duplicate']);
    await form.field('Name').nth(1).fill('B');
    await form.field('Name').nth(2).fill('C');
    expect(await form.submit()).toEqual({ env: { A: 1, B: 2, C: 3 } });
  });

  test('a tuple is given whole or not at all', async () => {
    const form = await open(({ v }) => ({ schema: v.schema({ point: v.exactSequence([Number, String]) }) }));
    expect(await form.submit()).toStrictEqual({});
    await form.field('Point 1').fill('1');
    await form.refuse();
    await expect.poll(form.errors).toEqual(['Point 2: Fill in this field']);
    await form.field('Point 2').fill('m');
    expect(await form.submit()).toEqual({ point: [1, 'm'] });
  });

  test('a recursion opens one level at a time', async () => {
    const form = await open(({ v, serialize }) => {
      const link = v.schema({ name: v.required(String), next: v.lazy(() => link) });
      return { fields: serialize(link), initialValues: { name: 'a', next: { name: 'b' } } };
    });
    expect(await form.field('Name').count()).toBe(2);
    await form.button('Add: Next').click();
    await form.page.keyboard.type('c');
    expect(await form.submit()).toEqual({ name: 'a', next: { name: 'b', next: { name: 'c' } } });
  });

  test('a union can be the whole form', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema(v.union('kind', [{ kind: 'a', x: Number }, { kind: 'b' }])),
    }));
    await form.field('Kind').selectOption('A');
    await form.field('X').fill('1');
    expect(await form.submit()).toEqual({ kind: 'a', x: 1 });
  });

  test('a long list is searched by keyboard, and shows only so many options', async () => {
    const form = await open(({ v }) => ({
      schema: v.schema({ city: v.oneOf(new Map(Array.from({ length: 10_000 }, (_, id) => [id, `Zürich ${id}`]))) }),
    }));
    const box = form.page.getByRole('combobox');
    await box.press('ArrowDown');
    expect(await form.page.getByRole('option').count()).toBe(100);
    await box.fill('zurich 999');
    await box.press('ArrowDown');
    await box.press('Enter');
    expect(await box.inputValue()).toBe('Zürich 9990');
    expect(await form.submit()).toEqual({ city: 9990 });
    await box.fill('nowhere');
    await form.refuse();
    await expect.poll(form.errors).toEqual(['City: Choose one of the options']);
  });

  test("Home Assistant's selectors can be filled in from nothing", async () => {
    const selector = (name, kind, config = {}) => ({ name, selector: { [kind]: config } });
    const form = await open((_, fields) => ({ fields }), {
      argument: [
        selector('level', 'number', { min: 0, max: 10, step: 2, mode: 'slider' }),
        selector('notes', 'text', { multiline: true }),
        selector('hosts', 'text', { multiple: true }),
        selector('tags', 'select', { options: [], multiple: true, custom_value: true }),
        selector('mode', 'select', { options: [{ value: 'z', label: 'Zed' }, 'a'], mode: 'list', sort: true }),
        selector('land', 'country'),
        selector('tongue', 'language', { languages: ['nl', 'de'] }),
        selector('wait', 'duration', { enable_day: true }),
        selector('start', 'time'),
        selector('tint', 'color_rgb'),
        selector('flag', 'constant', { value: true, label: 'Enabled' }),
        selector('extra', 'object'),
        selector('place', 'area'),
        { ...selector('serial', 'text', { read_only: true }), default: 'S1' },
        { name: 'api_token', type: 'string', optional: true, default: null },
      ],
    });
    expect(await form.submit()).toStrictEqual({});
    await form.page.getByRole('slider').press('ArrowRight');
    expect(await form.field('Value: Level').inputValue()).toBe('2');
    await form.field('Notes').fill('a\nb');
    await form.button('Add: Hosts').click();
    await form.page.keyboard.type('h');
    await form.page.getByRole('combobox', { name: 'Tags' }).pressSequentially('one\ntwo');
    await form.page.getByRole('radio').last().check();
    await form.page.getByRole('combobox', { name: 'Land' }).fill('germ');
    await form.page.getByRole('option', { name: 'Germany' }).click();
    await form.page.getByRole('combobox', { name: 'Tongue' }).fill('Dutch');
    await form.field('Days').fill('2');
    await form.field('Start').fill('08:30');
    await form.field('Tint').fill('#ff8000');
    await form.field('Flag').check();
    await form.field('Extra').fill('{"a":');
    await form.field('Enter as JSON: Place').check();
    await form.field('Place').fill('{"latitude": 1}');
    await expect.poll(form.errors).toEqual(['Extra: Enter valid JSON']);
    await form.field('Extra').fill('[1]');
    expect([await form.field('Serial').isEditable(), await form.field('Api token').getAttribute('type')]).toEqual([
      false,
      'password',
    ]);
    expect(await form.submit()).toStrictEqual({
      level: 2,
      notes: 'a\nb',
      hosts: ['h'],
      tags: ['one', 'two'],
      mode: 'z',
      land: 'DE',
      tongue: 'nl',
      wait: { days: 2 },
      start: '08:30:00',
      tint: [255, 128, 0],
      flag: true,
      extra: [1],
      place: { latitude: 1 },
    });
  });

  test('an unknown kind keeps its value, even one named like a built-in of JavaScript', async () => {
    const values = { a: { deep: [1, null] }, b: 'line\r\nline', c: 0, d: false };
    const fields = [
      { name: 'a', type: 'constructor' },
      { name: 'b', selector: { toString: null } },
      { name: 'c', type: 'new', widget: '__proto__' },
      { name: 'd' },
    ];
    const form = await open((_, props) => props, { argument: { fields, initialValues: values } });
    expect(await form.submit()).toEqual(values);
  });
});
