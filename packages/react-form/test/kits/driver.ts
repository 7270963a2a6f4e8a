import { expect } from 'vitest';
import { watchForFaults } from '../../../../testing/browser.js';
import { serveLocally } from '../../../../testing/serve.js';

const WIDE = { width: 800, height: 900 };

/** A kit may follow the label of a required field with a star. */
const labelled = (label) => new RegExp(`^${label.replace(/[^\w ]/g, '\\$&')}\\s*\\*?$`);

/** What a person can do on the page, in the words of any look. */
export function driverOf(page, look) {
  const inUse = page.locator(':not([role=listbox],[aria-hidden=true])');
  const field = (label, within = page) => within.getByLabel(labelled(label)).and(inUse);
  const role = (kind, name, within = page) => within.getByRole(kind, { name: labelled(name) });
  const press = (name) => role('button', name).click();
  const submitted = () => page.evaluate('kit.submitted');
  const alerts = () => page.getByRole('alert').allTextContents();
  return {
    ...{ page, field, role, press, submitted, alerts },
    choose: (label, option) => look.choose(role('combobox', label), option),
    /** Folds or unfolds a section. */
    toggle: (label) => page.getByText(label, { exact: true }).click(),
    expectFocus: (control) =>
      expect.poll(() => control.evaluate((element) => element === element.getRootNode().activeElement)).toBe(true),
    /** What a screen reader says after the name. */
    descriptionOf: (control) =>
      control.evaluate((element) =>
        (element.getAttribute('aria-describedby')?.split(' ') ?? [])
          .map((id) => element.getRootNode().getElementById(id)?.textContent ?? `(no #${id})`)
          .join(' '),
      ),
    /** Submits, and gives what `onSubmit` got. */
    async submit() {
      const { length } = await submitted();
      await press('Submit');
      await page
        .waitForFunction((count) => window.kit.submitted.length > count, length)
        .catch(async () => {
          throw new Error(`Nothing was submitted: ${await page.locator('[data-invalid]').allTextContents()}`);
        });
      return (await submitted()).at(-1);
    },
    /** Waits until nothing is being fetched and nothing is fading, which would mislead a check of contrast. */
    async settle() {
      await page.waitForFunction(
        () =>
          !document.querySelector('input[aria-busy=true]') &&
          document
            .getAnimations()
            .every((each) => each.playState !== 'running' || each.effect.getTiming().iterations === Infinity),
      );
    },
  };
}

export async function openSite(browser, look, major) {
  let backend;
  const files = await look.build(major);
  const server = await serveLocally((request) =>
    new URL(request.url).pathname.startsWith('/api') ? backend(request) : files(request),
  );
  const page = await browser.newPage({ viewport: WIDE });
  page.setDefaultTimeout(15_000);
  const faults = watchForFaults(page);
  await page.goto(server.url, { timeout: 60_000 });
  expect(await page.evaluate('parseInt(kit.React.version)')).toBe(major);
  const driver = driverOf(page, look);

  async function show(script) {
    await page.locator(`[data-shown="${await page.evaluate(script)}"]`).waitFor({ state: 'attached' });
    await driver.settle();
    return driver;
  }

  return {
    /** Takes the form's props, or a function that runs in the page, gets `window.kit` and gives them. */
    form: (props) => show(`kit.showForm(${typeof props === 'function' ? `(${props})(kit)` : JSON.stringify(props)})`),
    /** The same for a function that gives any element. */
    render: (make, argument) => show(`kit.render((${make})(kit, ${JSON.stringify(argument)}))`),
    wizard(api, props) {
      backend = api;
      return show(`kit.showWizard(${JSON.stringify(props)})`);
    },
    /** Makes the page as it was, and gives the faults that it has had. */
    async tidy() {
      await show('kit.render(null)');
      await page.evaluate('sessionStorage.clear()');
      await page.unrouteAll();
      await page.emulateMedia({ colorScheme: 'light' });
      await page.setViewportSize(WIDE);
      return faults.splice(0);
    },
    close: () => page.close().finally(server.close),
  };
}
