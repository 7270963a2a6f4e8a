import { parseArgs } from 'node:util';
import { nearest } from '../answers/hints.js';
import type { Expand } from './environment.js';
import { usage } from './failure.js';

const OPTIONS = {
  answers: { type: 'string' },
  header: { type: 'string', multiple: true },
  strings: { type: 'string' },
  entry: { type: 'string' },
  step: { type: 'string' },
  flow: { type: 'string' },
  json: { type: 'boolean' },
  'allow-unused': { type: 'boolean' },
  'wait-for-browser': { type: 'boolean' },
  timeout: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

const NEED_ANSWERS = ['json', 'allow-unused', 'wait-for-browser', 'timeout'] as const;

/** A timer takes no more. */
const MAX_SECONDS = 2_000_000;

export function parseCommand(args: string[]) {
  const given = parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens.filter(
    (token) => token.kind === 'option',
  );
  for (const { name, rawName, value } of given) {
    if (!Object.hasOwn(OPTIONS, name)) {
      const meant = nearest(name, Object.keys(OPTIONS));
      throw usage(`There is no option ${rawName}. ${meant ? `Did you mean --${meant}?` : 'See --help.'}`);
    }
    // An unset variable in a script must not turn a change of an entry into a new one.
    if (value === '') throw usage(`${rawName} is empty.`);
    if (value !== undefined && name !== 'header' && given.filter((other) => other.name === name).length > 1)
      throw usage(`${rawName} is given twice.`);
  }
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usage((error as Error).message);
  }
}

function apiUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw usage('The URL must start with http:// or https://, as in https://example.com/api.');
  if (url.username || url.password)
    throw usage("The URL cannot hold a login. Send it as --header 'Authorization: ...'.");
  if (url.search || url.hash) throw usage('The URL cannot have a part after ? or #. Give where the API is mounted.');
  return url.origin + url.pathname.replace(/\/+$/, '');
}

export type Request = ReturnType<typeof requestOf>;

/** What `run` is asked to do. No error quotes an argument that may be half of a header. */
export function requestOf({ values, positionals }: ReturnType<typeof parseCommand>) {
  const [command, url, handler, ...surplus] = positionals;
  if (command !== 'run' || !url || !handler) throw usage('Usage: fieldwright run URL HANDLER [options]. See --help.');
  if (surplus.length)
    throw usage('There are too many arguments. A file needs --answers before it, and a header needs quotes.');
  if (values.step && !values.entry) throw usage('--step needs --entry.');
  if (values.flow && values.entry) throw usage('--flow goes on with an open flow, so it takes no --entry.');
  const stray = NEED_ANSWERS.find((name) => values[name] !== undefined);
  if (stray && !values.answers) throw usage(`--${stray} needs --answers.`);
  const seconds = values.timeout === undefined ? undefined : Number(values.timeout);
  if (seconds !== undefined && !(seconds > 0 && seconds <= MAX_SECONDS))
    throw usage(`--timeout takes a number of seconds, above 0 and up to ${MAX_SECONDS}.`);
  return { ...values, url: apiUrl(url), handler, seconds, header: values.header ?? [] };
}

export function readHeaders(lines: readonly string[], expand: Expand): Record<string, string> {
  const headers = new Headers();
  for (const line of lines) {
    const [, name, written = ''] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s.exec(line) ?? [];
    if (!name) throw usage("A header is written as --header 'Name: value'.");
    const value = expand(written, `--header ${name}`).trim();
    if (/[^\t\x20-\x7e\xa0-\xff]/.test(value))
      throw usage(`--header ${name}: Its value has a line break, or a character that a header cannot hold.`);
    headers.append(name, value);
  }
  return Object.fromEntries(headers);
}
