// What the demo's browser tests share. Each test gets a new `page`, and fails if that logs a fault.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { accessibilityViolations, launchBrowser, scrollsSideways, watchForFaults } from '../../testing/browser.js';
import { startServer } from '../../testing/processes.js';

/** Each look, with a selector that only its text boxes match. */
export const LOOKS = [
  { title: 'Default', id: 'default', box: '.fw-input' },
  { title: 'MUI', id: 'mui', box: '.MuiInputBase-input' },
  { title: 'shadcn/ui', id: 'shadcn', box: '[data-slot^=input]' },
];

export const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
let browser;
export let page;
let faults;

export const startDemo = (env) =>
  startServer('demo/server/main.ts', {
    NODE_ENV: 'production',
    DATA_DIR: folder,
    SMTP_PORT: '0',
    DATABASE_URL: '',
    ...env,
  });
// MUI follows the label of a required field with a star.
export const field = (label) => page.getByLabel(new RegExp(`^${label}\\s*\\*?$`));
export const press = (name) => page.getByRole('button', { name, exact: true }).click();
export const heading = (name) => page.getByRole('heading', { name }).waitFor();
export const errorAt = (label) =>
  field(label).evaluate((input) =>
    input.ariaInvalid
      ? document.getElementById(input.getAttribute('aria-describedby').split(' ')[0]).textContent
      : null,
  );

export async function fill(values) {
  for (const [label, text] of Object.entries(values)) await field(label).fill(text);
}

/** Runs axe and takes a screenshot, at desktop width in light and at phone width in dark. */
export async function inspect(name) {
  for (const [width, colorScheme] of [
    [320, 'dark'],
    [1440, 'light'],
  ]) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    // A colour that is still fading would mislead the check of contrast.
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
    expect([await accessibilityViolations(page), await scrollsSideways(page)]).toEqual([[], false]);
    await page.screenshot({ path: `.cache/screenshots/${name}-${width}.png`, fullPage: true });
  }
}

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  // PostgreSQL may still be shutting down.
  rmSync(folder, { recursive: true, maxRetries: 10 });
});
beforeEach(async () => {
  page = await (await browser.newContext()).newPage();
  faults = watchForFaults(page);
});
afterEach(async () => {
  await page.context().close();
  expect(faults).toEqual([]);
});
