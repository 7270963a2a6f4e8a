import { type CheckOptions, defineCheck } from '../engine/define.js';
import type { FormatKind } from '../engine/kinds.js';
import type { Check } from '../types/rules.js';
import { isEmail, isFqdnUrl, isHost, isHostname, isIp, isUrl } from '../values/addresses.js';

const defineFormat = (
  kind: FormatKind,
  test: (text: string) => boolean,
  noun: string,
  options?: CheckOptions,
  code?: string,
): Check<string> =>
  defineCheck({
    code,
    kind,
    test: (value) => typeof value === 'string' && test(value),
    describe: () => `must be ${noun}`,
    message: options?.message,
  });

/** Accepts an email address in ASCII, of at most 254 characters. */
export const email = (options?: CheckOptions): Check<string> =>
  defineFormat('email', isEmail, 'an email address', options);

/** Accepts a URL with any scheme and a host. */
export const url = (options?: CheckOptions): Check<string> => defineFormat('url', isUrl, 'a URL', options);

/** Accepts a URL whose host has a dot in it. */
export const fqdnUrl = (options?: CheckOptions): Check<string> =>
  defineFormat('fqdnurl', isFqdnUrl, 'a URL with a full domain name', options, 'url');

/** Accepts a host name as RFC 1123 has it. */
export const hostname = (options?: CheckOptions): Check<string> =>
  defineFormat('hostname', isHostname, 'a host name', options);

/** Accepts an IPv4 or IPv6 address. */
export const ip = (options?: CheckOptions): Check<string> => defineFormat('ip', isIp, 'an IP address', options);

/** Accepts what one can connect to: a name, with underscores too, or an IP address, with a zone too. */
export const host = (options?: CheckOptions): Check<string> =>
  defineFormat('host', isHost, 'a host name or an IP address', options);

/** Accepts an integer from 1 to 65535. */
export const port = (options?: CheckOptions): Check<number> =>
  defineCheck({
    kind: 'port',
    params: { min: 1, max: 65535 },
    test: (value) => typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= 65535,
    describe: () => 'must be a port number from 1 to 65535',
    message: options?.message,
  });

/** Accepts a string that the pattern matches from its start, as Python's `re.match` does. */
export function match(pattern: RegExp, options?: CheckOptions): Check<string> {
  const isPattern = pattern instanceof RegExp;
  const flags = isPattern ? pattern.flags.replace(/[dgy]/g, '') : '';
  const sticky = new RegExp(isPattern ? pattern : '', `${flags}y`);
  return defineCheck({
    kind: 'match',
    params: { pattern: sticky.source, flags },
    fault: !isPattern && 'match() takes a RegExp',
    test(value) {
      sticky.lastIndex = 0;
      return typeof value === 'string' && sticky.test(value);
    },
    describe: () => `must match /${sticky.source}/${flags}`,
    message: options?.message,
  });
}
