import { launchBrowser } from '../browser.js';
import type { Driver } from './driver.js';

export async function startChromium(): Promise<Driver> {
  const browser = await launchBrowser();
  const page = await browser.newPage({ locale: 'en-US' });
  return {
    visit: (url) => page.goto(url),
    reload: () => page.reload(),
    resize: (size) => page.setViewportSize(size),
    evaluate: (expression) => page.evaluate(expression),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
