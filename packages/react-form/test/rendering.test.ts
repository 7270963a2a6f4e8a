import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { accessibilityViolations, launchBrowser, scrollsSideways, watchForFaults } from '../../../testing/browser.js';
import { serveLocally } from '../../../testing/serve.js';
import { buildSite, reactAliases } from '../../../testing/site.js';
import { everyWidget } from './every-widget.js';
import { inBrowser, readyToEdit, settled } from './harness.js';

inBrowser((open) => {
  test('a keystroke renders only its field and those that depend on it, even where the parent renders too', async () => {
    const form = await open(({ v, React, ui }) => {
      window.rendered = new Set();
      const frame = ({ label, ids, children }) => {
        window.rendered.add(label);
        return React.createElement('label', { htmlFor: ids.control }, label, children);
      };
      const others = Object.fromEntries(Array.from({ length: 50 }, (_, index) => [`f${index}`, String]));
      const schema = v.schema({
        ...others,
        rows: [{ a: String, b: v.optional(String, { visible: { field: 'a', value: 'xy' } }), c: String }],
      });
      return React.createElement(() => {
        const [, setInput] = React.useState();
        return React.createElement(ui.SchemaForm, {
          schema,
          frame,
          widgets: {},
          strings: { data: {} },
          initialValues: { rows: [{}] },
          onChange: setInput,
        });
      });
    });
    const rendersOf = async (key) => {
      await form.page.evaluate('rendered.clear()');
      await form.field('A').press(key);
      return form.page.evaluate('[...rendered]');
    };
    // Edited fields are drawn once more when the code for editing arrives.
    await readyToEdit(form.page);
    expect(await rendersOf('x')).toEqual(['A']);
    expect(await rendersOf('y')).toEqual(['B']);
  });

  test('a widget can be added for a kind, and put in the place of a built-in one', async () => {
    const form = await open(({ React }) => {
      const giving = (value) => (props) =>
        React.createElement(
          'button',
          { ...props.control, type: 'button', onClick: () => props.onChange(value) },
          'Pick',
        );
      return {
        fields: [
          { name: 'a', selector: { entity: {} } },
          { name: 'b', type: 'list' },
        ],
        widgets: { entity: giving('light.a'), list: giving([1]) },
      };
    });
    await form.field('A').click();
    await form.field('B').click();
    expect(await form.submit()).toEqual({ a: 'light.a', b: [1] });
  });

  test.each([
    ['light', 'ltr', 900],
    ['dark', 'rtl', 320],
  ])('every widget passes axe and fits the page: %s, %s, %i px', async (colorScheme, dir, width) => {
    const form = await open((_, props) => props, {
      argument: everyWidget,
      colorScheme,
      viewport: { width, height: 900 },
    });
    await form.page.evaluate((dir) => document.documentElement.setAttribute('dir', dir), dir);
    expect(await accessibilityViolations(form.page)).toEqual([]);
    await form.refuse();
    await expect.poll(async () => (await form.errors()).length).toBeGreaterThan(8);
    expect(await accessibilityViolations(form.page)).toEqual([]);
    expect(await scrollsSideways(form.page)).toBe(false);
    await form.page.screenshot({ path: `.cache/screenshots/widgets-${colorScheme}.png`, fullPage: true });
  });
});

test.each([18, 19])(
  'React %i renders two forms on a server, and hydrates them with what was typed meanwhile',
  async (major) => {
    const alias = reactAliases(major);
    const outfile = resolve(`.cache/server-${major}.cjs`);
    await build({
      entryPoints: [`${import.meta.dirname}/hydration/server.tsx`],
      bundle: true,
      platform: 'node',
      alias,
      outfile,
      logLevel: 'error',
    });
    const { html } = createRequire(import.meta.url)(outfile);
    const server = await serveLocally(await buildSite(`${import.meta.dirname}/hydration/client.tsx`, { alias }, html));
    const browser = await launchBrowser();
    onTestFinished(() => browser.close().then(server.close));
    const page = await browser.newPage();
    const faults = watchForFaults(page);

    await page.goto(server.url);
    await page.getByLabel('Nickname').nth(1).fill('early');
    const second = page.locator('form').nth(1);
    await second.getByLabel('Start').fill('2026-03-04T05:06');
    await second.getByLabel('Large').check();
    await second.getByLabel('Enabled').check();
    await second.getByLabel('Mode').selectOption('boost');
    await page.evaluate('hydrate()');
    await settled(page);
    await expect
      .poll(() => page.evaluate('window.changed'))
      .toMatchObject({
        nickname: 'early',
        start: '2026-03-04T05:06:00.000000Z',
        size: 'Large',
        enabled: true,
        mode: 'boost',
      });
    expect([await second.getByLabel('Large').isChecked(), await second.getByLabel('Enabled').isChecked()]).toEqual([
      true,
      true,
    ]);
    expect(await page.getByLabel('Nickname').first().inputValue()).toBe('');
    const ids = await page.locator('[id]').evaluateAll((elements) => elements.map((element) => element.id));
    expect(new Set(ids).size).toBe(ids.length);
    expect(faults).toEqual([]);
  },
);
