// The one suite of behaviour and accessibility that every look runs. It finds elements by role and label alone.
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../../../../testing/browser.js';
import { appearance } from './appearance.js';
import { openSite } from './driver.js';
import { errors } from './errors.js';
import { files } from './files.js';
import { layout } from './layout.js';
import { live } from './live.js';
import { rows } from './rows.js';
import { stages } from './stages.js';
import { typing } from './typing.js';
import { fillsEveryWidget, values } from './values.js';
import { wizard } from './wizard.js';

/**
 * A look has:
 * - `name`
 * - `build(major)`, which gives the Fetch handler of a page that calls `startPage` under that version of React
 * - `choose(select, label)`, which picks an option of the select that this locator finds
 * - `owned`, for a kit: a selector that each of its controls and buttons matches
 * - `hasReact18: false`, if it needs React 19
 *
 * `more(site)` adds tests of the look's own, on the same page.
 */
export function describeLook(look, more) {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** All tests of one version of React share a page, since a new one is slow to start. */
  function siteFor(major) {
    const site = {};
    beforeAll(async () => {
      Object.assign(site, await openSite(browser, look, major));
    });
    afterEach(async () => expect(await site.tidy()).toEqual([]));
    afterAll(() => site.close?.());
    return site;
  }

  describe(look.name, () => {
    const site = siteFor(19);
    for (const topic of [values, typing, files, errors, rows, layout, live, wizard, stages, appearance])
      describe(topic.name, () => topic(site, look));
    more?.(site);
  });

  if (look.hasReact18 === false) return;
  describe(`${look.name}, in React 18`, () => {
    const site = siteFor(18);
    test('every widget can be filled in', () => fillsEveryWidget(site));
  });
}
