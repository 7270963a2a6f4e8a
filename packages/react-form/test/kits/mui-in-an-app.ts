// What only the MUI kit promises: that it fits the app around it.
import { SchemaForm } from 'fieldwright/react';
import { muiKit } from 'fieldwright/react/mui';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { fields, filled } from './values.js';

const only = (...names) => fields.filter(({ name }) => names.includes(name));

async function addOurStylesheet(page) {
  const sheet = await page.addStyleTag({ path: 'packages/react-form/src/styles.css' });
  onTestFinished(() => sheet.evaluate((element) => element.remove()));
}

/** Whether the label of an input has left it. */
const floats = (input) => input.evaluate(({ labels }) => labels[0].dataset.shrink === 'true');

const THEMES = {
  'the default theme': {},
  'small, filled fields': { components: { MuiTextField: { defaultProps: { variant: 'filled', size: 'small' } } } },
  'standard fields in the dark': {
    palette: { mode: 'dark' },
    components: { MuiTextField: { defaultProps: { variant: 'standard' } } },
  },
  'a theme with its own shape, type and overrides': {
    shape: { borderRadius: 14 },
    typography: { fontFamily: 'serif', fontSize: 17 },
    components: {
      MuiTextField: {
        defaultProps: { slotProps: { inputLabel: { shrink: true } } },
        styleOverrides: { root: { '& input': { background: 'gold' } } },
      },
    },
  },
};

/** Runs in the page: the same fields, made by the kit or by hand. */
function threeFields({ React: { createElement: h }, mui, ui, look }, { theme, maker }) {
  const { TextField, MenuItem } = mui;
  const fields = [
    { name: 'name', type: 'string', required: true, help: 'In full' },
    { name: 'town', type: 'string' },
    { name: 'mode', type: 'select', options: [['eco', 'Eco']] },
  ];
  const initialValues = { town: 'Ulm', mode: 'eco' };
  const made = {
    kit: h(ui.SchemaForm, { ...look, fields, initialValues, footer: null, onSubmit() {} }),
    hand: h(
      mui.Stack,
      { spacing: 2 },
      h(TextField, { label: 'Name', required: true, helperText: 'In full' }),
      h(TextField, { label: 'Town', defaultValue: 'Ulm' }),
      h(TextField, { label: 'Mode', select: true, value: 'eco' }, h(MenuItem, { value: 'eco' }, 'Eco')),
    ),
  };
  return h(mui.ThemeProvider, { theme: mui.createTheme(theme) }, h(mui.Paper, { sx: { p: 2 } }, made[maker]));
}

export function inAnApp(site) {
  test.each(Object.entries(THEMES))('fields have the pixels of TextFields, under %s', async (_, theme) => {
    async function picture(maker) {
      const { page } = await site.render(threeFields, { theme, maker });
      await page.mouse.move(0, 0);
      return page.screenshot({ animations: 'disabled', path: `.cache/screenshots/mui-${maker}.png` });
    }
    expect((await picture('kit')).equals(await picture('hand'))).toBe(true);
  });

  test('a label follows a value that code sets or takes out', async () => {
    const { page, field } = await site.form({ fields: only('nickname', 'notes', 'start') });
    const floating = () => Promise.all(['Nickname', 'Notes', 'Start'].map((label) => floats(field(label))));
    expect(await floating()).toEqual([false, false, true]);
    await page.evaluate("kit.form.setValue('nickname', 'Otter')");
    await field('Notes').fill('typed');
    await field('Notes').blur();
    await expect.poll(floating).toEqual([true, true, true]);
    await page.evaluate('kit.form.reset()');
    await expect.poll(floating).toEqual([false, false, true]);
  });

  test("a program's own widget gets its label and error, even if it calls itself a box", async () => {
    const { field, press, descriptionOf } = await site.form(({ React, look }) => {
      const plain = ({ control }) => React.createElement('input', control);
      const boxed = Object.assign((props) => plain(props), { isBox: true });
      return {
        fields: ['plain', 'boxed'].map((name) => ({ name, type: 'string', widget: name, required: true })),
        widgets: { ...look.widgets, plain, boxed },
      };
    });
    await press('Submit');
    for (const label of ['Plain', 'Boxed'])
      await expect.poll(() => descriptionOf(field(label))).toBe('Fill in this field');
  });

  test('a select that may be empty can be emptied again', async () => {
    const { choose, role, submit } = await site.form({
      fields: [{ name: 'mode', type: 'select', options: [['eco', 'Eco']], placeholder: 'Any' }],
      initialValues: { mode: 'eco' },
    });
    await choose('Mode', 'Any');
    expect([await role('combobox', 'Mode').textContent(), await submit()]).toEqual(['Any', {}]);
  });

  test('in a dialog, neither the first label nor the options are cut off, and Escape closes only those', async () => {
    const { page, role, settle } = await site.render(({ React: { createElement: h }, mui, ui, look }, fields) => {
      const form = h(ui.SchemaForm, { ...look, fields, footer: null, onSubmit() {} });
      const onClose = () => window.kit.submitted.push('closed');
      return h(mui.Dialog, { open: true, onClose }, h(mui.DialogTitle, null, 'Move'), h(mui.DialogContent, null, form));
    }, only('city'));
    const city = role('combobox', 'City');
    await city.click();
    await settle();
    const content = await page.locator('.MuiDialogContent-root').boundingBox();
    expect((await page.locator('label').boundingBox()).y).toBeGreaterThanOrEqual(content.y - 1);
    const { x, y } = await role('option', 'City 6').boundingBox();
    expect(y).toBeGreaterThan(content.y + content.height);
    // By its place, since a locator would scroll it into view.
    await page.mouse.click(x + 20, y + 10);
    expect(await city.inputValue()).toBe('City 6');
    await city.press('ArrowDown');
    await city.press('Escape');
    expect([await page.getByRole('listbox').count(), await page.evaluate('kit.submitted')]).toEqual([0, []]);
  });

  test('a form from a server has its labels afloat, and is taken over without a fault', async () => {
    const props = { fields, initialValues: filled };
    const html = renderToString(createElement(SchemaForm, { ...muiKit, ...props, onSubmit() {} }), {
      identifierPrefix: 'server',
    });
    const { page, field, submit, settle } = await site.render(() => null);
    const holder = await page.evaluateHandle((markup) => {
      const element = document.body.appendChild(document.createElement('div'));
      element.innerHTML = markup;
      // Emotion does this as it loads, which in a real page is after the markup has come.
      document.head.append(...element.querySelectorAll('style'));
      return element;
    }, html);
    expect([await field('Nickname').inputValue(), await floats(field('Nickname'))]).toEqual(['Otter', true]);
    const root = await holder.evaluateHandle((element, given) => {
      const { React, ui, look, hydrateRoot, submitted } = window.kit;
      const form = React.createElement(ui.SchemaForm, { ...look, ...given, onSubmit: (data) => submitted.push(data) });
      return hydrateRoot(element, form, { identifierPrefix: 'server' });
    }, props);
    onTestFinished(() => root.evaluate((each) => each.unmount()));
    await settle();
    expect(await submit()).toEqual(filled);
  });

  test('our stylesheet changes nothing', async () => {
    const { page } = await site.form({ fields, initialValues: filled });
    await page.getByRole('link', { name: 'the rules' }).waitFor();
    await page.mouse.move(0, 0);
    const picture = () => page.screenshot({ fullPage: true, animations: 'disabled' });
    const before = await picture();
    await addOurStylesheet(page);
    expect(before.equals(await picture())).toBe(true);
  });

  test('under CssBaseline, a control of the default look stays inside its section', async () => {
    const { page, field } = await site.render(({ React, ui, v }) => {
      const schema = v.schema({ outer: v.section({ inner: v.section({ host: String }) }) });
      return React.createElement(ui.SchemaForm, { schema, onSubmit() {} });
    });
    await addOurStylesheet(page);
    const section = await page.locator('details details').boundingBox();
    const input = await field('Host').boundingBox();
    expect(section.x + section.width - (input.x + input.width)).toBeCloseTo(input.x - section.x, 0);
  });
}
