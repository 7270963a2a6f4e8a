import { launchBrowser } from '../browser.js';
import type { Driver } from './driver.js';
import { drivePage } from './library-page.js';

export async function startChromium(): Promise<Driver> {
  const browser = await launchBrowser();
  const page = await browser.newPage({ locale: 'en-US' });
  return { ...drivePage(page), resize: (size) => page.setViewportSize(size), close: () => browser.close() };
}
