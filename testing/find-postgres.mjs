import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram, placesOnPath } from './find-program.mjs';

/** Where the set-up puts conda-forge's build. */
export const POSTGRES_PREFIX = fileURLToPath(new URL('../.cache/postgres', import.meta.url));

export const NO_POSTGRES =
  "PostgreSQL's server is not installed. Install it (`sudo apt-get install postgresql`, `brew install postgresql`), " +
  'or set POSTGRES_PATH to its `postgres` program.';

const SUFFIX = process.platform === 'win32' ? '.exe' : '';

/** Installers that leave the server off the PATH keep each version in a folder of its own, in one of these. */
const VERSIONED = [
  { parent: '/usr/lib/postgresql', name: /^\d+$/ },
  { parent: '/usr', name: /^pgsql-\d+$/ },
  { parent: '/opt/homebrew/opt', name: /^postgresql@\d+$/ },
  { parent: '/usr/local/opt', name: /^postgresql@\d+$/ },
  { parent: '/Applications/Postgres.app/Contents/Versions', name: /^\d+$/ },
  { parent: 'C:\\Program Files\\PostgreSQL', name: /^\d+$/ },
];

const newestFirst = () =>
  VERSIONED.filter(({ parent }) => existsSync(parent)).flatMap(({ parent, name }) =>
    readdirSync(parent)
      .filter((folder) => name.test(folder))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((folder) => join(parent, folder)),
  );

/** The folder that holds `postgres` and `initdb`. */
export function findPostgres() {
  const prefixes = [...newestFirst(), POSTGRES_PREFIX, join(POSTGRES_PREFIX, 'Library')];
  const places = [
    ...placesOnPath(`postgres${SUFFIX}`),
    ...prefixes.map((prefix) => join(prefix, 'bin', `postgres${SUFFIX}`)),
  ];
  const whole = places.filter((place) => existsSync(join(dirname(place), `initdb${SUFFIX}`)));
  const program = findProgram('POSTGRES_PATH', whole);
  return program && dirname(program);
}
