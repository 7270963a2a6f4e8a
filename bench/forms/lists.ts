import { launchBrowser } from '../../testing/browser.js';
import { formatTime, printTable } from '../harness.js';
import { median } from '../median.js';
import { openPage } from './open-page.js';

const SIZES = [200, 2000];
const ROUNDS = 7;
const WARM_UPS = 2;

export async function run(): Promise<void> {
  const browser = await launchBrowser();
  const lists = [];
  for (const size of SIZES) lists.push({ size, times: [] as number[], ...(await openPage(browser, 'rows')) });
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const { page, size, times } of lists) {
      const time = await page.evaluate<number>(`timeAdding(${size})`);
      if (round >= 0) times.push(time);
    }
  }
  const [short = 0, long = 0] = lists.map(({ times }) => 1e6 * median(times));
  printTable(
    'Adding a row of two fields, with layout and paint',
    [...SIZES.map((size) => `at ${size.toLocaleString('en')} rows`), 'growth'],
    [[formatTime(short), formatTime(long), `${(long / short).toFixed(1)}×`]],
  );
  for (const { server } of lists) server.close();
  await browser.close();
}
