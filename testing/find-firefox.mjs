import { findProgram, placesOnPath } from './find-program.mjs';

const ON_MACOS = '/Applications/Firefox.app/Contents/MacOS/firefox';

export const findFirefox = () =>
  findProgram('FIREFOX_PATH', [...placesOnPath('firefox-esr', 'firefox', 'firefox.exe'), ON_MACOS]);
