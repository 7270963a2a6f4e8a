import type { Driver } from './driver.js';

/** What the pages of Playwright and Puppeteer have in common. */
interface LibraryPage extends Pick<Driver, 'reload' | 'evaluate' | 'screenshot'> {
  goto: Driver['visit'];
  mouse: { click(x: number, y: number): Promise<unknown> };
  keyboard: Pick<Driver, 'type' | 'press'>;
}

export const drivePage = (page: LibraryPage): Omit<Driver, 'resize' | 'close'> => ({
  visit: (url) => page.goto(url),
  reload: () => page.reload(),
  evaluate: (expression) => page.evaluate(expression),
  click: ({ x, y }) => page.mouse.click(x, y),
  type: (text) => page.keyboard.type(text),
  press: (key) => page.keyboard.press(key),
  screenshot: () => page.screenshot(),
});
