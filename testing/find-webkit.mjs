import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, placesOnPath } from './find-program.mjs';

/** MiniBrowser is never on PATH. Debian keeps it in a folder that is named for the processor. */
function placesOfMiniBrowser() {
  const names = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  const forProcessors = names.filter((name) => name.includes('-linux-')).map((name) => join('/usr/lib', name));
  return [...forProcessors, '/usr/libexec', '/usr/lib'].flatMap((folder) =>
    ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((version) => join(folder, version, 'MiniBrowser')),
  );
}

export const findMiniBrowser = () => findProgram('MINIBROWSER_PATH', placesOfMiniBrowser());
export const findWebKitDriver = () => findProgram('WEBKIT_DRIVER_PATH', placesOnPath('WebKitWebDriver'));
export const findXvfb = () => findProgram('XVFB_PATH', placesOnPath('Xvfb'));
