import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { startChromium } from '../../testing/browsers/chromium.js';
import { startFirefox } from '../../testing/browsers/firefox.js';
import { userOf } from '../../testing/browsers/user.js';
import { startWebKit } from '../../testing/browsers/webkit.js';
import { serveLocally } from '../../testing/serve.js';
import { buildSite } from '../../testing/site.js';
import { flowSuite } from './flow.js';
import { formSuite } from './form.js';
import { layoutSuite } from './layout.js';

let server;
let api;
beforeAll(async () => {
  // `sideEffects` in package.json would have the bundler drop the page's import of the form page.
  const site = await buildSite('testing/browsers/page.ts', { ignoreAnnotations: true });
  server = await serveLocally((request) => (new URL(request.url).pathname.startsWith('/api') ? api : site)(request));
});
afterAll(() => server?.close());

// Chromium is the reference: a test that fails there too has found no difference between browsers.
describe.each([
  ['Chromium', startChromium],
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('%s', (name, start) => {
  let driver;
  let user;
  beforeAll(async () => {
    driver = await start();
    user = userOf(driver, name);
  });
  afterAll(() => driver?.close());
  beforeEach(async () => {
    await user.visit(server.url);
    await user.resize(900);
  });
  afterEach(async () => {
    const faults = await user.ask('takeFaults');
    await user.evaluate('sessionStorage.clear()');
    if (faults.length > 0) throw new Error(`The page had errors:\n${faults.join('\n')}`);
  });

  test('an error of the page would be heard, even from before a reload', async () => {
    await user.evaluate(`console.error('logged')`);
    // A function that a driver injects counts as another origin's, whose errors are hidden. This is the page's own.
    await user.evaluate('void setTimeout(kit.show)');
    await user.ask('drawn');
    await user.reload();
    expect(await user.ask('takeFaults')).toEqual(['logged', expect.stringContaining('TypeError')]);
  });

  const browser = {
    name,
    async openForm(props) {
      await user.evaluate(`kit.show(${JSON.stringify(props)})`);
      await user.until('probe.isSettled()');
      return user;
    },
    serveApi(fetch) {
      api = fetch;
      return user;
    },
  };
  formSuite(browser);
  layoutSuite(browser);
  flowSuite(browser);
});
