import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, watchForFaults } from '../../../testing/browser.js';
import { elementScripts, strictPage } from '../../../testing/element.js';
import { serveLocally } from '../../../testing/serve.js';
import { driverOf } from '../../react-form/test/kits/driver.js';

export const SCRIPT = '<script src="/fieldwright.js"></script>';
export const look = { name: 'element', choose: (select, label) => select.selectOption({ label }) };

/** Runs in the page before any of its own scripts. */
function listen() {
  // axe takes a page with no background for white, also in the dark.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('html { background: Canvas; font-family: system-ui, sans-serif }');
  document.adoptedStyleSheets = [sheet];
  window.kit = { submitted: [], events: [] };
  addEventListener('securitypolicyviolation', (event) => console.error(`CSP violation: ${event.violatedDirective}`));
  for (const type of ['step', 'done', 'abort']) {
    addEventListener(`fieldwright-${type}`, ({ detail, target }) => {
      window.kit.events.push({ type, detail, from: target.id });
      if (target.localName === 'fieldwright-form') window.kit.submitted.push(detail.input);
    });
  }
}

/**
 * Gives `open(html, routes)`, which shows a page under the strict policy. `routes` has a Fetch handler, or JSON, for
 * each first part of a path. A test fails on any violation or logged error that it has not taken from `faults`.
 */
export function inStrictPage() {
  let browser;
  let server;
  let page;
  let faults;
  let current;
  beforeAll(async () => {
    const script = await elementScripts();
    server = await serveLocally((request) => {
      const [, name] = new URL(request.url).pathname.split('/');
      const route = name ? (current.routes[name] ?? (() => new Response('', { status: 404 }))) : current.page;
      return script(request) ?? (typeof route === 'function' ? route(request) : Response.json(route));
    });
    browser = await launchBrowser();
    page = await browser.newPage();
    page.setDefaultTimeout(15_000);
    faults = watchForFaults(page);
    await page.addInitScript(listen);
    // Playwright starts to intercept choosers some time after the first listener is added.
    page.on('filechooser', () => {});
  });
  afterEach(async () => {
    await page.unrouteAll();
    await page.evaluate('document.body.replaceChildren()');
    await page.evaluate('sessionStorage.clear()');
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close().finally(server.close));

  return async function open(html, routes = {}) {
    current = { page: () => strictPage(html), routes };
    await page.setViewportSize({ width: 800, height: 900 });
    await page.emulateMedia({ colorScheme: 'light' });
    await page.goto(server.url);
    const settle = () => page.locator('input[aria-busy=true]').first().waitFor({ state: 'detached' });
    return { ...driverOf(page, look), settle, faults, events: () => page.evaluate('kit.events') };
  };
}

/** An attribute with JSON in it, as a template writes one. */
export const json = (name, value) =>
  value === undefined ? '' : `${name}="${JSON.stringify(value).replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
