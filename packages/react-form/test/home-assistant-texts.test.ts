import { expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { inBrowser } from './harness.js';
import { CONFIG, formStep, openScripted } from './home-assistant.js';

const groupNamed = (name) => ({
  step: { init: { title: `${name} title`, data: { host: `${name} host` } } },
  error: { refused: `${name} error` },
  abort: { gone: `${name} abort` },
});
const nested = { config: groupNamed('config'), options: groupNamed('options') };

const flatKeys = (prefix, value) =>
  typeof value === 'string'
    ? { [prefix]: value }
    : Object.assign({}, ...Object.entries(value).map(([key, inner]) => flatKeys(`${prefix}.${key}`, inner)));
const hue = flatKeys('component.hue', nested);
const several = { ...flatKeys('component.zha', { config: groupNamed('zha'), options: groupNamed('zha') }), ...hue };
const OPTIONS = `${CONFIG}/options`;

inBrowser((open) => {
  test.each([
    ['config', 'the handler', { strings: several }, {}],
    ['config', 'the handler, at any address', { strings: several, base: '/api' }, {}],
    ['config', 'translation_domain', { strings: several }, { handler: 'alias', translation_domain: 'hue' }],
    ['config', 'a revision, whatever the address', { strings: nested, base: OPTIONS }, { revision: 1 }],
    ['options', 'the address', { strings: nested, base: OPTIONS }, { handler: 'e1' }],
    ['options', 'the only component that has any', { strings: hue, base: OPTIONS }, { handler: 'e1' }],
    ['options', 'a group in stringsPath', { strings: several, base: '/api', stringsPath: 'options' }, {}],
    ['options', 'a whole stringsPath', { strings: several, stringsPath: 'component.hue.options' }, { handler: 'e1' }],
  ])('the texts of %s are found by %s', async (group, _, props, common) => {
    const step = formStep('init', { ...common, last_step: true, errors: { base: 'refused' } });
    const form = await openScripted(open, [step, { type: 'abort', reason: 'gone', ...common }], props);
    await expect.poll(form.lines).toEqual([`${group} title`, `${group} host`, `${group} error`, 'Finish', 'Cancel']);
    await form.press('Finish');
    await expect.poll(form.lines).toContain(`${group} abort`);
  });

  test.each([
    ['a handler with no texts', CONFIG],
    ['options that may be of several components', OPTIONS],
  ])("another integration's texts are not shown for %s", async (_, base) => {
    const form = await openScripted(open, [formStep('init', { handler: 'e1' })], { strings: several, base });
    await expect.poll(form.lines).toEqual(['Init', 'Host', 'Submit', 'Cancel']);
  });

  test("options do not end with the config's text, and are headed by the integration's name", async () => {
    const strings = { title: 'Philips Hue', config: { create_entry: { default: 'Paired.' } }, options: nested.options };
    const form = await openScripted(open, [formStep('more'), { type: 'create_entry' }], { strings, base: OPTIONS });
    await expect.poll(form.lines).toContain('Philips Hue');
    await form.press('Submit');
    await expect.poll(form.lines).toEqual(['All set', 'Your settings are saved.']);
  });

  test.each([
    ['user', 'Address', 'config error'],
    ['component.hue.options.step.init', 'options host', 'options error'],
  ])('a form finds the step %s among the flat keys of several components', async (step, label, error) => {
    const strings = {
      ...several,
      'component.zha.selector.api.options.1.5': 'Wrong component',
      'component.zha.common.host': 'Address',
      'component.hue.selector.api.options.1.5': 'Newer',
      'component.hue.config.step.user.data.host': '[%key:component::zha::common::host%]',
    };
    const fields = [
      { name: 'host', type: 'string' },
      { name: 'version', selector: { select: { options: ['1.5'], translation_key: 'api' } } },
    ];
    const form = await open((_, props) => props, { argument: { strings, step, fields, errors: { host: 'refused' } } });
    await expect.poll(form.errors).toEqual([`${label}: ${error}`]);
    expect((await form.page.locator('form').innerText()).split(/\n+/)).toContain('Newer');
  });

  test('a menu is sorted by its labels, and its options are described', async () => {
    const pick = {
      menu_options: { a: 'Zigbee', b: 'Éclair', c: 'cloud' },
      menu_option_descriptions: { b: 'Through {name}' },
    };
    const menu = { type: 'menu', step_id: 'pick', menu_options: ['a', 'b', 'c'], sort: true };
    const form = await openScripted(open, [{ ...menu, description_placeholders: { name: 'Hub' } }], {
      strings: { config: { step: { pick } } },
    });
    const choices = () => form.page.locator('.fw-menu button').allTextContents();
    await expect.poll(choices).toEqual(['cloud', 'Éclair Through Hub', 'Zigbee']);
    expect(await accessibilityViolations(form.page)).toEqual([]);
  });

  test.each([
    [undefined, 'Sent'],
    [1, 'Written'],
  ])("with the revision %s, a menu's label is the one %s", async (revision, label) => {
    const menu = { type: 'menu', step_id: 'pick', menu_options: { z: 'Sent', a: 'Another' }, revision };
    const form = await openScripted(open, [menu], { strings: { step: { pick: { menu_options: { z: 'Written' } } } } });
    await expect.poll(form.lines).toEqual(['Pick', label, 'Another', 'Cancel']);
  });
});
