import { expect } from 'vitest';
import { accessibilityViolations, scrollsSideways } from '../../../../testing/browser.js';

/** The elements that have a class of ours, and the controls that are not the kit's. */
const strays = (page, owned) =>
  page.evaluate((selector) => {
    const controls = 'button,select,textarea,input,progress,details,[role=combobox],[role=option],[role=progressbar]';
    // A file input is not seen: it lies over a button of the kit.
    const foreign = `:is(${controls}):not([aria-hidden=true],[type=hidden],[type=file],${selector})`;
    return [...document.querySelectorAll(`[class^="fw-"],[class*=" fw-"],${foreign}`)].map((each) => each.outerHTML);
  }, owned);

/** What is on the page passes axe in light and dark, fits 320 px, and under a kit has nothing of our own look. */
export async function expectSound({ page, settle }, look) {
  // A pointer that rests on a button would have its colours checked too, or not, by chance.
  await page.mouse.move(0, 0);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await settle();
    expect(await accessibilityViolations(page), colorScheme).toEqual([]);
  }
  if (look.owned) expect(await strays(page, look.owned)).toEqual([]);
  const size = page.viewportSize();
  await page.setViewportSize({ width: 320, height: 600 });
  expect(await scrollsSideways(page), 'scrolls sideways').toBe(false);
  await page.setViewportSize(size);
}
