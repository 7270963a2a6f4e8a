import { mkdir, writeFile } from 'node:fs/promises';
import { vi } from 'vitest';
import type { Driver } from './driver.js';
import type { Target } from './find.js';
import type { Probe } from './probe.js';

const targetOf =
  (role: Target['role']) =>
  (...names: string[]): Target => ({ role, names });

export const field = targetOf('field');
export const button = targetOf('button');
export const option = targetOf('option');
export const summary = targetOf('summary');

const retry = <Value>(attempt: () => Promise<Value>) => vi.waitFor(attempt, { timeout: 15_000, interval: 50 });

/** What a user does on testing/browsers/page.ts, in the same way in every browser. */
export function userOf(driver: Driver, browserName: string) {
  /** Calls the page's probe. It waits for an element that is not there yet. */
  function ask<Name extends keyof Probe>(name: Name, ...args: Parameters<Probe[Name]>) {
    const answer = retry(() => driver.evaluate(`probe.${name}(...${JSON.stringify(args)})`));
    // The answer has crossed from the page as JSON, which has no types.
    return answer as Promise<Awaited<ReturnType<Probe[Name]>>>;
  }

  const until = (condition: string) =>
    retry(async () => {
      if (!(await driver.evaluate(`Boolean(${condition})`))) throw new Error(`Still not true: ${condition}`);
    });

  /** WebKit's driver may answer before the new page has run its modules, so the old page is marked. */
  async function navigate(go: () => Promise<unknown>) {
    await driver.evaluate('window.isLeft = true');
    await go();
    await until('!window.isLeft && window.probe');
  }

  async function click(target: Target) {
    await driver.click(await ask('aimAt', target));
  }

  return {
    ask,
    until,
    click,
    type: driver.type,
    press: driver.press,
    evaluate: driver.evaluate,
    visit: (url: string) => navigate(() => driver.visit(url)),
    reload: () => navigate(driver.reload),

    async resize(width: number) {
      await driver.resize({ width, height: 800 });
      await until(`innerWidth === ${width} && document.hasFocus()`);
    },

    /** Types over what a field holds. */
    async fill(target: Target, text: string) {
      await click(target);
      await ask('selectText', target);
      await driver.type(text);
    },

    /** For a control that a click would open in a window of its own, as a `<select>` or a date. */
    async typeInto(target: Target, text: string) {
      await ask('focus', target);
      await driver.type(text);
    },

    async screenshot(name: string) {
      await ask('drawn');
      const image = await driver.screenshot();
      await mkdir('.cache/screenshots', { recursive: true });
      await writeFile(`.cache/screenshots/${browserName.toLowerCase()}-${name}.png`, image);
      return image;
    },
  };
}

export type User = ReturnType<typeof userOf>;
