import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';
import { everyWidget } from '../../packages/react-form/test/every-widget.js';
import { button, field, option, summary } from '../../testing/browsers/user.js';

async function fillScalars(user) {
  await user.fill(field('Nickname'), 'Zoë');
  await user.fill(field('Key'), 's3cret!');
  await user.fill(field('Notes'), 'one');
  await user.press('Enter');
  await user.type('two');
  await user.fill(field('Ratio'), '-1.5');
  await user.ask('focus', field('Volume'));
  for (let step = 0; step < 3; step++) await user.press('ArrowRight');
  await user.click(field('No value: Limit'));
  await user.click(field('Enabled'));
  await user.fill(field('Wait', 'Minutes'), '5');
  await user.ask('pick', field('Tint'), '#ff8000');
  await user.fill(field('Distance'), '12');
  await user.fill(field('Timeout', 'Days'), '1');
  await user.fill(field('Place', 'Longitude'), '11.6');
}

/** WebKit's control does not move on from a full part, and in the C locale it has no AM and PM. */
async function fillDate(user, browserName) {
  if (browserName !== 'WebKit') return user.typeInto(field('Start'), '03142027092653P');
  await user.typeInto(field('Start'), '03');
  for (const part of ['14', '2027', '21', '26', '53']) {
    await user.press('ArrowRight');
    await user.type(part);
  }
}

async function fillChoices(user) {
  await user.typeInto(field('Mode'), 'b');
  await user.click(field('Size', 'Large'));
  await user.click(field('Days', 'Friday'));
  await user.fill(field('City'), '3');
  await user.click(option('City 31'));
  await user.click(button('Remove: red'));
  await user.fill(field('Tags'), 'blue');
  await user.press('Enter');
}

async function fillContainers(user) {
  await user.click(summary('Advanced'));
  await user.fill(field('Advanced', 'Timeout'), '30');
  await user.fill(field('Servers 2', 'Host'), 'b.example');
  await user.click(button('Servers 2', 'Add: Aliases'));
  await user.fill(field('Servers 2', 'Aliases 1'), 'b');
  await user.click(button('Move up: Servers 2'));
  await user.fill(field('Position 1'), '4');
  await user.press('Tab');
  await user.type('2');
  await user.click(button('Add: Labels'));
  await user.fill(field('Labels 2', 'Name'), 'floor');
  await user.fill(field('Labels 2', 'Value'), 'Top');
  await user.fill(field('Baud'), '9600');
  await user.fill(field('Tree', 'Title'), 'root');
  await user.fill(field('Tree', 'Child', 'Title'), 'leaf');
  await user.typeInto(field('Type: Anything'), 'T');
  await user.fill(field('Anything'), 'free');
}

export function formSuite({ name: browserName, openForm }) {
  test('every widget is filled in, and the form submits exactly that', async () => {
    const user = await openForm(everyWidget);
    await fillScalars(user);
    await fillDate(user, browserName);
    await fillChoices(user);
    await fillContainers(user);
    await user.click(button('Submit'));
    await user.until('kit.submitted.length || probe.alerts().length');
    await user.screenshot('filled');
    expect(await user.ask('alerts')).toEqual([]);
    expect(await user.evaluate('kit.submitted')).toEqual([
      {
        nickname: 'Zoë',
        key: 's3cret!',
        notes: 'one\ntwo',
        ratio: -1.5,
        volume: 3,
        limit: null,
        enabled: true,
        version: 2,
        mode: 'boost',
        size: 'Large',
        days: ['Friday'],
        city: 'City 31',
        start: '2027-03-14T21:26:53.000000Z',
        advanced: { timeout: 30 },
        servers: [
          { host: 'b.example', aliases: ['b'] },
          { host: 'a.example', aliases: ['a'] },
        ],
        position: [4, 2],
        labels: { room: 'Attic', floor: 'Top' },
        link: { type: 'serial', baud: 9600 },
        tree: { title: 'root', child: { title: 'leaf' } },
        wait: { minutes: 5 },
        tint: [255, 128, 0],
        tags: ['green', 'blue'],
        distance: 12,
        timeout: 'P1DT90M',
        anything: 'free',
        place: { latitude: 48.1, longitude: 11.6 },
      },
    ]);
  });

  test('a refused submit brings the first error into view, with the focus', async () => {
    const user = await openForm(everyWidget);
    const focusOn = (name) => ({
      name,
      isInvalid: true,
      isInView: true,
      descriptions: expect.arrayContaining(['Fill in this field']),
    });
    await user.click(button('Submit'));
    await expect.poll(() => user.ask('focused')).toEqual(focusOn('Nickname'));
    await user.type('Otter');
    await user.press('Enter');
    await expect.poll(() => user.ask('focused')).toEqual(focusOn('Ratio'));
    await user.screenshot('refused');
    expect(await user.evaluate('kit.submitted')).toEqual([]);
  });

  // A browser may know the style and still not apply it to a textarea, so this compares what is drawn.
  test('two secrets of several lines look the same until they are shown', async () => {
    const fields = serialize(v.schema({ key: v.required(String, { secret: true, widget: 'textarea' }) }));
    const user = await openForm({ fields });
    async function pictureOf(first, second, name) {
      await user.fill(field('Key'), first);
      await user.press('Enter');
      await user.type(second);
      // The caret blinks.
      await user.evaluate('document.activeElement.blur()');
      return Buffer.from(await user.screenshot(name));
    }
    const looksAlike = async (name) =>
      (await pictureOf('BEGIN', 'abc', name)).equals(await pictureOf('other', 'XYZ', name));

    expect(await looksAlike('masked')).toBe(true);
    await user.click(button('Show: Key'));
    expect(await looksAlike('unmasked')).toBe(false);
    await user.click(button('Submit'));
    await expect.poll(() => user.evaluate('kit.submitted')).toEqual([{ key: 'other\nXYZ' }]);
  });
}
