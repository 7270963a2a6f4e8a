import { type CheckOptions, defineCheck } from '../engine/define.js';
import type { Check } from '../types/rules.js';

// Lengths are checked before patterns, so the time spent on a refusal has a bound.
const MAX_EMAIL = 254;
const MAX_HOSTNAME = 253;
const MAX_IP = 45;

const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;
const IPV4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/;
const MAILBOX = /^([\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*|"([!#-[\]-~]|\\[ -~])*")$/;

function isHostname(text: string): boolean {
  if (text.length > MAX_HOSTNAME) return false;
  const name = text.replace(/\.$/, '');
  // A last label of digits would make a mistyped IP address a valid name.
  return name.split('.').every((label) => LABEL.test(label)) && !/(^|\.)\d+$/.test(name);
}

function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (text.length > MAX_EMAIL || at < 1 || !MAILBOX.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  return /^\[.*]$/.test(domain) ? IPV4.test(domain.slice(1, -1)) : /\.[^.]{2,}\.?$/.test(domain) && isHostname(domain);
}

/** The host of a URL, or '' where the text is no URL with a host. */
function hostOf(text: string): string {
  // The URL parser would forgive spaces and missing slashes, which the value that we return would still have.
  // It also takes quadratic time over a long host. What follows the host cannot fail, so it need not see that.
  const start = /^[a-z][a-z\d+.-]*:\/\/[^/\\?#]{1,2048}([/\\?#]|$)/i.exec(text);
  if (!start || /[\s\p{Cc}]/u.test(text)) return '';
  try {
    return new URL(start[0]).hostname;
  } catch {
    return '';
  }
}

const isIp = (text: string) =>
  text.length <= MAX_IP && (IPV4.test(text) || (/^[\da-f:.]+$/i.test(text) && !!hostOf(`http://[${text}]`)));

const defineFormat = (
  kind: string,
  test: (text: string) => boolean,
  noun: string,
  options?: CheckOptions,
  code = kind,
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
export const url = (options?: CheckOptions): Check<string> =>
  defineFormat('url', (text) => !!hostOf(text), 'a URL', options);

/** Accepts a URL whose host has a dot in it. */
export const fqdnUrl = (options?: CheckOptions): Check<string> =>
  defineFormat('fqdnurl', (text) => hostOf(text).includes('.'), 'a URL with a full domain name', options, 'url');

/** Accepts a host name as RFC 1123 has it. */
export const hostname = (options?: CheckOptions): Check<string> =>
  defineFormat('hostname', isHostname, 'a host name', options);

/** Accepts an IPv4 or IPv6 address. */
export const ip = (options?: CheckOptions): Check<string> => defineFormat('ip', isIp, 'an IP address', options);

/** Accepts an integer from 1 to 65535. */
export const port = (options?: CheckOptions): Check<number> =>
  defineCheck({
    code: 'port',
    params: { min: 1, max: 65535 },
    test: (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 65535,
    describe: () => 'must be a port number from 1 to 65535',
    message: options?.message,
  });

/** Accepts a string that the pattern matches from its start, as Python's `re.match` does. */
export function match(pattern: RegExp, options?: CheckOptions): Check<string> {
  const isPattern = pattern instanceof RegExp;
  const flags = isPattern ? pattern.flags.replace(/[dgy]/g, '') : '';
  const sticky = new RegExp(isPattern ? pattern : '', `${flags}y`);
  return defineCheck({
    code: 'match',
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
