import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import tailwind from '@tailwindcss/vite';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { buildSite } from '../../../../testing/site.js';
import { describeLook } from './suite.js';

const BASE_UI = 'kits/shadcn/stand-ins/base-ui';

/** For esbuild: puts the page's stylesheet through Tailwind. */
const withTailwind = {
  name: 'tailwind',
  setup: (bundler) =>
    bundler.onLoad({ filter: /app\.css$/ }, async ({ path }) => {
      const { output } = await build({
        configFile: false,
        logLevel: 'error',
        plugins: [tailwind()],
        build: { write: false, rolldownOptions: { input: path } },
      });
      return { contents: output.find(({ fileName }) => fileName.endsWith('.css')).source, loader: 'css' };
    }),
};

const STYLES = {
  Radix: {},
  'Base UI': Object.fromEntries(
    readdirSync(BASE_UI).map((file) => [`@/components/ui/${file.replace('.tsx', '')}`, resolve(BASE_UI, file)]),
  ),
};

async function choose(select, label) {
  const page = select.page();
  await select.click();
  await page.getByRole('option', { name: label || 'No choice', exact: true }).click();
  await page.getByRole('listbox').waitFor({ state: 'hidden' });
}

function ownTests(site) {
  test("the slider's thumb has the field's name, help and error, and says when it has no value", async () => {
    const form = await site.form({
      fields: [
        { name: 'level', type: 'integer', widget: 'slider', valueMin: 0, valueMax: 9, required: true, help: 'Loud' },
      ],
    });
    const thumb = form.role('slider', 'Level');
    const state = () => thumb.evaluate(({ ariaValueText, ariaInvalid }) => [ariaValueText, ariaInvalid]);
    await form.press('Submit');
    await form.expectFocus(thumb);
    expect([await state(), await form.descriptionOf(thumb)]).toEqual([['No value', 'true'], 'Fill in this field Loud']);
    await thumb.press('ArrowRight');
    await expect.poll(state).toEqual([null, null]);
    expect(await form.submit()).toEqual({ level: 1 });
  });

  test('a select shows labels, and tells an option of dashes from choosing nothing', async () => {
    const options = [
      ['-', 'One dash'],
      ['--', 'Two dashes'],
    ];
    const form = await site.form({ fields: [{ name: 'rule', type: 'select', options, placeholder: 'None' }] });
    for (const [value, label] of [...options, [undefined, 'None']]) {
      await form.choose('Rule', label);
      expect([await form.role('combobox', 'Rule').innerText(), await form.submit()]).toEqual([label, { rule: value }]);
    }
  });

  test('a select that was emptied stays so when its options change', async () => {
    const form = await site.render(({ React, look }) =>
      React.createElement(() => {
        const [value, onChange] = React.useState('eco');
        const [modes, setModes] = React.useState(['eco']);
        window.shown = { value, setModes };
        const options = modes.map((mode) => [mode, mode]);
        const control = { id: 'mode', 'aria-label': 'Mode' };
        return React.createElement(look.widgets.select, { field: {}, value, onChange, options, control });
      }),
    );
    await form.choose('Mode', '');
    await form.role('combobox', 'Mode').click();
    await form.page.evaluate(`shown.setModes(['eco', 'boost'])`);
    await form.role('option', 'boost').waitFor();
    await form.page.keyboard.press('Escape');
    expect(await form.page.evaluate('shown.value')).toBeUndefined();
  });

  test('a select keeps a value from code that comes with its own option', async () => {
    const form = await site.form({ fields: [{ name: 'mode', type: 'select', options: [['eco', 'Eco']] }] });
    await form.page.evaluate(`kit.form.setValue('mode', 'unlisted')`);
    await form.role('combobox', 'Mode').getByText('unlisted').waitFor();
    expect(await form.page.evaluate('kit.form.getValues()')).toEqual({ mode: 'unlisted' });
  });
}

for (const [style, alias] of Object.entries(STYLES)) {
  const look = {
    name: `the shadcn/ui kit on ${style}`,
    build: () => buildSite('packages/react-form/test/kits/shadcn-page.tsx', { alias, plugins: [withTailwind] }),
    choose,
    // The kit draws a section, the options of a search and a spinner itself. A slider has an input inside.
    owned: '[data-slot], [data-slot=slider] input, details.border, .bg-popover > *, [role=progressbar]:has(svg)',
    // shadcn/ui's components take `ref` as a prop.
    hasReact18: false,
  };
  describeLook(look, ownTests);
}
