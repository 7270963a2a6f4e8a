import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { launchBrowser, watchForFaults } from '../../../testing/browser.js';
import { serveLocally } from '../../../testing/serve.js';
import { buildSite, reactAliases } from '../../../testing/site.js';

/** Waits until no widget is still being fetched. */
export const settled = (page) =>
  page.waitForFunction(() => document.querySelector('form') && !document.querySelector('[aria-busy]'));

/** Has the form fetch its code for editing, as on a first focus, and waits until it is at work. */
export async function readyToEdit(page) {
  await page.locator('form').dispatchEvent('focusin');
  const chunk = await page.waitForFunction(
    () => performance.getEntriesByType('resource').find(({ name }) => name.includes('in-use'))?.name,
  );
  await page.evaluate(
    `import(${JSON.stringify(await chunk.jsonValue())}).then(() => new Promise((done) => setTimeout(done)))`,
  );
}

/** Holds back the code for editing, until the function that this gives is called. */
export async function holdBackEditing(page) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(/in-use/, (route) => released.then(() => route.continue()));
  return () => {
    release();
    return readyToEdit(page);
  };
}

function driver(page, faults) {
  const submitted = () => page.evaluate('kit.submitted');
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    page,
    faults,
    submitted,
    button,
    field: (label) => page.getByLabel(label, { exact: true }),
    /** The shown errors, each with the label of its field. */
    errors: () =>
      page.evaluate(() =>
        [...document.querySelectorAll('[role=alert]')].map((alert) => {
          const label = alert.closest('.fw-field')?.querySelector('label,legend,summary')?.textContent;
          return label ? `${label}: ${alert.textContent}` : alert.textContent;
        }),
      ),
    focused: () =>
      page.evaluate(
        () =>
          document.activeElement.ariaLabel ??
          document.activeElement.labels?.[0]?.textContent ??
          document.activeElement.textContent,
      ),
    /** Submits, and gives what `onSubmit` got. */
    async submit() {
      const before = (await submitted()).length;
      await page.locator('[type=submit]').click();
      await page
        .waitForFunction((count) => window.kit.submitted.length > count, before)
        .catch(async () => {
          throw new Error(`Nothing was submitted: ${await page.getByRole('alert').allTextContents()}`);
        });
      return (await submitted()).at(-1);
    },
    refuse: () => page.locator('[type=submit]').click(),
  };
}

/**
 * Runs a suite in Chromium under React 18 and 19, in StrictMode and under `script-src 'self'`. The function given
 * to `open` runs in the page, gets the kit of testing/form-page.tsx and gives the form's props.
 */
export function inBrowser(suite, majors = [18, 19]) {
  let browser;
  let shared;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  describe.each(majors)('React %i', (major) => {
    let server;
    let api;
    const opened = [];
    beforeAll(async () => {
      const site = await buildSite('testing/form-page.tsx', { alias: reactAliases(major) });
      server = await serveLocally((request) =>
        new URL(request.url).pathname.startsWith('/api') ? api(request) : site(request),
      );
    });
    afterAll(() => server?.close());
    afterEach(async () => {
      for (const { page, faults } of opened.splice(0)) {
        if (page !== shared) await page.context().close();
        else await page.unrouteAll();
        page.removeAllListeners('console').removeAllListeners('pageerror');
        expect(faults).toEqual([]);
      }
    });

    suite(async (makeProps, { argument, backend, ...options } = {}) => {
      api = backend;
      // A new context is slow to start, so only the tests that need their own settings or storage get one.
      shared ??= await browser.newPage();
      const page =
        backend || Object.keys(options).length ? await (await browser.newContext(options)).newPage() : shared;
      page.setDefaultTimeout(15_000);
      const form = driver(page, watchForFaults(page));
      opened.push(form);
      form.load = async () => {
        await page.goto(server.url);
        await page.evaluate(`{
          const made = (${makeProps})(kit, ${JSON.stringify(argument)});
          kit.React.isValidElement(made) ? kit.render(made) : kit.show(made);
        }`);
      };
      await form.load();
      if (!backend) await settled(page);
      expect(await page.evaluate('parseInt(kit.React.version)')).toBe(major);
      return form;
    });
  });
}
