import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../testing/browser.js';
import { formatTime, printTable } from '../harness.js';
import { median } from '../median.js';
import type { Timing } from './contest.js';
import { openPage } from './open-page.js';

const ROUNDS = 41;
const WARM_UPS = 5;

/** The pages' rounds take turns. */
async function measure(browser: Browser, entries: string[], size: number) {
  const pages = [];
  for (const entry of entries) pages.push({ ...(await openPage(browser, entry)), timings: [] as Timing[] });
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const { page, timings } of pages) {
      const timing = await page.evaluate<Timing>(`time(${size})`);
      if (round >= 0) timings.push(timing);
    }
  }
  const answers = new Set(pages.flatMap(({ timings }) => timings.map(({ submitted }) => JSON.stringify(submitted))));
  if (answers.size > 1 || answers.has('[]'))
    throw new Error(`The forms did not all submit what was typed: ${[...answers]}`);

  return Promise.all(
    pages.map(async ({ page, server, timings }) => {
      const session = await page.context().newCDPSession(page);
      await session.send('HeapProfiler.collectGarbage');
      const { usedSize } = await session.send('Runtime.getHeapUsage');
      await page.close();
      server.close();
      const [mount, keystroke] = (['mount', 'keystroke'] as const).map(
        (name) => 1e6 * median(timings.map((timing) => timing[name])),
      ) as [number, number];
      return { mount, keystroke, heap: `${(usedSize / 1e6).toFixed(1)} MB` };
    }),
  );
}

export async function run(): Promise<void> {
  const browser = await launchBrowser();
  const rows: string[][] = [];
  for (const size of [50, 500]) {
    const results = await measure(browser, ['fieldwright', 'rjsf', 'hook-form', 'bare', 'bare-own-ids'], size);
    for (const name of ['mount', 'keystroke'] as const) {
      const ratio = (time: number) => ` (${(time / Number(results[0]?.[name])).toFixed(2)}×)`;
      rows.push([
        `${size} fields, ${name}`,
        ...results.map((result, index) => formatTime(result[name]) + (index ? ratio(result[name]) : '')),
      ]);
    }
  }
  printTable(
    `Text fields in Chromium ${browser.version()} (a peer's time over ours)`,
    ['measure', 'Fieldwright', 'react-jsonschema-form', 'react-hook-form', 'bare React', 'bare React, own ids'],
    rows,
  );

  const selects: string[][] = [];
  for (const size of [1000, 10_000, 100_000]) {
    for (const { mount, keystroke, heap } of await measure(browser, ['select'], size))
      selects.push([size.toLocaleString('en'), formatTime(mount), formatTime(keystroke), heap]);
  }
  printTable('A searchable select', ['options', 'mount', 'keystroke', "the page's heap"], selects);
  await browser.close();
}
