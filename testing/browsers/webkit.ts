import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import { findMiniBrowser, findWebKitDriver, findXvfb } from '../find-webkit.mjs';
import { freePort, startProcess } from '../processes.js';
import { type Driver, notInstalled } from './driver.js';
import { openSession } from './webdriver.js';

/**
 * MiniBrowser has no updater or telemetry. What remains to turn off is its reach into the desktop: the user's
 * settings, proxy and buses, for which GTK would start daemons that outlive it.
 */
const environmentOf = (display: string, home: string) => ({
  PATH: process.env.PATH,
  HOME: home,
  XDG_RUNTIME_DIR: home,
  DISPLAY: `:${display}`,
  LANG: 'C.UTF-8',
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  GSETTINGS_BACKEND: 'memory',
  GIO_USE_PROXY_RESOLVER: 'dummy',
});

/** A window is no narrower than its bars, which by default are wider than a phone. */
async function shrinkBars(home: string) {
  const folder = join(home, '.config/gtk-3.0');
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'gtk.css'), '* { min-width: 0; margin: 0; padding: 0; }');
}

/** Has Linux end a program with this process, should that be killed before it can close the browser. */
const TIED_TO_US = ['--pdeathsig', 'TERM'];

/** WebKitGTK has no headless mode, so it runs on a screen of its own. */
export async function startWebKit(): Promise<Driver> {
  const [xvfb, webDriver, binary] = [findXvfb(), findWebKitDriver(), findMiniBrowser()];
  if (!xvfb) throw notInstalled('Xvfb');
  if (!webDriver) throw notInstalled('WebKitWebDriver');
  if (!binary) throw notInstalled('MiniBrowser');

  const undoings: (() => Promise<unknown>)[] = [];
  async function close() {
    const failures: unknown[] = [];
    for (const undo of undoings.splice(0).reverse()) await undo().catch((error) => failures.push(error));
    if (failures.length > 0) throw new AggregateError(failures, 'WebKit did not close cleanly.');
  }

  try {
    const home = await mkdtemp(join(tmpdir(), 'fieldwright-webkit-'));
    undoings.push(() => rm(home, { recursive: true, force: true, maxRetries: 5 }));
    await shrinkBars(home);

    // With -displayfd it picks a free display and prints its number. A browser that hangs ends with its screen.
    const screenOptions = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp'];
    const screen = await startProcess('setpriv', [...TIED_TO_US, xvfb, ...screenOptions], /^(\d+)\n/m);
    undoings.push(() => screen.stop('SIGTERM'));

    const port = await freePort();
    const server = spawn('setpriv', [...TIED_TO_US, webDriver, '--host=127.0.0.1', `--port=${port}`], {
      env: environmentOf(screen.found, home),
      stdio: 'ignore',
    });
    await once(server, 'spawn');
    const exit = once(server, 'exit');
    undoings.push(async () => server.kill() && exit);
    // It prints nothing when it is ready.
    const url = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => fetch(`${url}/status`), 30_000);

    const session = await openSession(url, { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } });
    undoings.push(session.close);
    return { ...session, close };
  } catch (error) {
    await close();
    throw error;
  }
}
