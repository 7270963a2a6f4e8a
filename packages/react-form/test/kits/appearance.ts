import { test } from 'vitest';
import { everyWidget } from '../every-widget.js';
import { expectSound } from './checks.js';
import { largeForm } from './layout.js';
import { fields, filled } from './values.js';

const HELP = 'Run `setup`, or see [the guide](https://example.com).\n\n- one\n- two\n\n| a | b |\n| - | - |\n| 1 | 2 |';

/** What the form of every widget lacks: each thing that may stand in a help. */
export const helpForm = {
  fields: [
    { name: 'old', type: 'string', deprecated: true, help: `${HELP}\n\n\`\`\`\n${'long '.repeat(80)}\n\`\`\`` },
    { name: 'token', type: 'string', secret: true, secretSet: true },
    { name: 'size', type: 'select', widget: 'radio', options: ['S', 'L'].map((size) => [size, size]), help: 'Of it' },
    { name: 'more', type: 'expandable', help: 'Seldom needed', schema: [{ name: 'on', type: 'boolean', help: HELP }] },
  ],
  strings: { description: 'Some **settings**.' },
};

export function appearance(site, look) {
  test('every widget is sound, with errors showing', { timeout: 120_000 }, async () => {
    const form = await site.form({ ...everyWidget, fields });
    await form.press('Submit');
    await form.expectFocus(form.field('Nickname'));
    await expectSound(form, look);
  });

  test('a filled, read-only form is sound', { timeout: 120_000 }, async () => {
    await expectSound(await site.form({ fields, initialValues: filled, readOnly: true }), look);
  });

  test('open options are sound', async () => {
    const form = await site.form({ fields: fields.filter(({ name }) => name === 'city') });
    await form.role('combobox', 'City').fill('City 3');
    await form.role('option', 'City 30').waitFor();
    await expectSound(form, look);
  });

  test('help of every kind is sound', async () => {
    const form = await site.form(helpForm);
    await form.press('More: Old');
    await form.page.getByRole('table').first().waitFor();
    await expectSound(form, look);
  });

  test('a large form is sound', async () => {
    const form = await site.form(largeForm);
    await form.role('searchbox', 'Find a setting').fill('part3 setting1');
    await form.field('Setting10').waitFor();
    await expectSound(form, look);
  });
}
