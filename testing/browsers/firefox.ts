import { launch } from 'puppeteer-core';
import { findFirefox } from '../find-firefox.mjs';
import { type Driver, notInstalled } from './driver.js';
import { drivePage } from './library-page.js';

/** Puppeteer's profile already turns off updates, telemetry and Safe Browsing. */
const NO_BACKGROUND_NETWORKING = {
  // The tests use an address, so this stops whatever service a later Firefox adds.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'browser.region.network.url': '',
};

export async function startFirefox(): Promise<Driver> {
  const executablePath = findFirefox();
  if (!executablePath) throw notInstalled('Firefox');
  const browser = await launch({
    browser: 'firefox',
    executablePath,
    // The language decides the order in which a date is typed.
    extraPrefsFirefox: { ...NO_BACKGROUND_NETWORKING, 'intl.locale.requested': 'en-US' },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return { ...drivePage(page), resize: (size) => page.setViewport(size), close: () => browser.close() };
}
