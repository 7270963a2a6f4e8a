import { launchBrowser } from '../browser.js';
import type { Driver } from './driver.js';
import { drivePage } from './library-page.js';

export async function startChromium(): Promise<Driver> {
  // Redrawing only a part of a rounded corner shades it a little differently, and these tests compare pictures.
  const browser = await launchBrowser(['--disable-partial-raster']);
  const page = await browser.newPage({ locale: 'en-US' });
  return { ...drivePage(page), resize: (size) => page.setViewportSize(size), close: () => browser.close() };
}
