import { expect, test } from 'vitest';
import { everyWidget } from '../every-widget.js';
import { fileOf } from '../files.js';

export const fields = [...everyWidget.fields, { name: 'extras', selector: { object: {} } }];

/** A value for each widget. */
export const filled = {
  nickname: 'Otter',
  key: 'hunter2',
  notes: 'one\ntwo',
  logo: { name: 'logo.png', type: 'image/png', data: 'YWJj' },
  certificate: 'BEGIN\r\nEND\r\n',
  ratio: 1.5,
  volume: 7,
  limit: null,
  enabled: true,
  version: 2,
  mode: 'boost',
  size: 'Large',
  days: ['Monday', 'Friday'],
  city: 'City 31',
  start: '2030-05-06T07:08:09.000000Z',
  advanced: { timeout: 30 },
  servers: [{ host: 'a.example', aliases: ['b'] }],
  position: [3, 4],
  labels: { room: 'Attic' },
  link: { type: 'serial', baud: 9600 },
  tree: { title: 'Root' },
  wait: { hours: 1, minutes: 2, seconds: 3 },
  tint: [255, 128, 0],
  tags: ['green', 'blue'],
  distance: 12,
  timeout: 'PT2H30M',
  anything: 'five',
  place: { latitude: 48.1, longitude: 11.6 },
  extras: { a: 1 },
};

export async function fillsEveryWidget(site) {
  const { page, field, role, press, choose, toggle, submit } = await site.form({ fields });
  const fill = async (texts, within) => {
    for (const [label, text] of Object.entries(texts)) await field(label, within).fill(text);
  };
  await fill({ Nickname: 'Otter', Key: 'hunter2', Notes: 'one\ntwo', Ratio: '1.5', 'Value: Volume': '6' });
  await field('Logo').setInputFiles(fileOf('logo.png', 'abc', 'image/png'));
  await field('Choose file: Certificate').setInputFiles(fileOf('ca.pem', filled.certificate));
  await role('slider', 'Volume').press('ArrowRight');
  for (const name of ['No value: Limit', 'Enabled', 'Friday', 'Monday']) await role('checkbox', name).click();
  await choose('Mode', 'boost');
  await role('radio', 'Large').click();
  await fill({ City: 'City 31', Start: '2030-05-06T07:08:09' });
  await role('option', 'City 31').waitFor({ state: 'hidden' });
  await toggle('Advanced');
  await role('textbox', 'Timeout').fill('30');
  await press('Add: Servers');
  await press('Add: Aliases');
  await press('Add: Labels');
  await fill({ Host: 'a.example', 'Aliases 1': 'b', 'Position 1': '3', 'Position 2': '4' });
  await fill({ Name: 'room', Value: 'Attic' });
  await choose('Link', 'Serial');
  await fill({ Baud: '9600' });
  await field('Title').first().fill('Root');
  await fill({ Hours: '1', Minutes: '2', Seconds: '3' }, role('group', 'Wait'));
  await fill({ Hours: '2', Minutes: '30' }, role('group', 'Timeout'));
  await fill({ Tint: '#ff8000' });
  await press('Remove: red');
  await role('combobox', 'Tags').fill('blue');
  await page.keyboard.press('Enter');
  await choose('Type: Anything', 'Text');
  await fill({ Distance: '12', Anything: 'five', Longitude: '11.6', Extras: '{ "a": 1 }' });
  expect(await submit()).toEqual(filled);
}

export function values(site) {
  test('every widget can be filled in', () => fillsEveryWidget(site));

  test('prefilled values are shown, and come back', async () => {
    const { field, role, submit } = await site.form({ fields, initialValues: filled });
    const texts = ['Nickname', 'Notes', 'Ratio', 'City', 'Baud'].map((label) => field(label).inputValue());
    expect(await Promise.all(texts)).toEqual(['Otter', 'one\ntwo', '1.5', 'City 31', '9600']);
    const ticked = [role('checkbox', 'Enabled'), role('checkbox', 'Friday'), role('radio', 'Large')];
    expect(await Promise.all(ticked.map((box) => box.isChecked()))).toEqual([true, true, true]);
    const shown = (select) => (select.selectedOptions?.[0] ?? select).textContent;
    expect(await role('combobox', 'Mode').evaluate(shown)).toBe('boost');
    expect(await submit()).toEqual(filled);
  });

  test('an optional choice can be taken back', async () => {
    const { choose, submit } = await site.form(({ v }) => ({ schema: v.schema({ mode: v.oneOf(['eco', 'boost']) }) }));
    await choose('Mode', 'eco');
    await choose('Mode', '');
    expect(await submit()).toEqual({});
  });

  test('the box for no value takes the place of the control, which comes back with its text', async () => {
    const { role, submit } = await site.form({ fields: fields.filter(({ name }) => name === 'limit') });
    await role('textbox', 'Limit').fill('8');
    await role('checkbox', 'No value: Limit').click();
    expect([await role('textbox', 'Limit').count(), await submit()]).toEqual([0, { limit: null }]);
    await role('checkbox', 'No value: Limit').click();
    expect([await role('textbox', 'Limit').inputValue(), await submit()]).toEqual(['8', { limit: 8 }]);
  });

  test('a read-only form shows its values, and lets none be changed', async () => {
    const { page, field, role } = await site.form({ fields, initialValues: filled, readOnly: true });
    expect(await field('Nickname').inputValue()).toBe('Otter');
    for (const kind of ['textbox', 'combobox', 'checkbox', 'radio', 'slider']) {
      const open = await page.getByRole(kind).evaluateAll((controls) => {
        const locked = '[readonly],:disabled,[aria-disabled=true],[aria-readonly=true]';
        return controls.length && controls.filter((each) => !each.matches(locked)).map((each) => each.outerHTML);
      });
      expect(open, kind).toEqual([]);
    }
    expect(await page.getByRole('button', { name: /^(Add|Remove|Move \w+|Clear):/ }).count()).toBe(0);
    await role('combobox', 'City').press('ArrowDown');
    expect(await page.getByRole('listbox').count()).toBe(0);
  });
}
