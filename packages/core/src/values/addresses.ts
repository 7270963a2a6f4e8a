// Lengths are checked before patterns, so the time spent on a refusal has a bound.
const MAX_EMAIL = 254;
const MAX_HOSTNAME = 253;
const MAX_IP = 45;

const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;
const LABEL_WITH_UNDERSCORES = /^(?!-)[\w-]{1,63}(?<!-)$/;
/** An IPv6 address, and the interface that it is reached through. */
const ZONED = /^([^%]*:[^%]*)%[\w.~-]{1,64}$/;
const IPV4 = /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.(?!$)|$)){4}$/;
const MAILBOX = /^([\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*|"([!#-[\]-~]|\\[ -~])*")$/;

function isName(text: string, label: RegExp): boolean {
  if (text.length > MAX_HOSTNAME) return false;
  const name = text.replace(/\.$/, '');
  // A last label of digits would make a mistyped IP address a valid name.
  return name.split('.').every((part) => label.test(part)) && !/(^|\.)\d+$/.test(name);
}

export const isHostname = (text: string): boolean => isName(text, LABEL);

export function isEmail(text: string): boolean {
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

export const isIp = (text: string): boolean =>
  text.length <= MAX_IP && (IPV4.test(text) || (/^[\da-f:.]+$/i.test(text) && !!hostOf(`http://[${text}]`)));

export const isHost = (text: string): boolean =>
  isName(text, LABEL_WITH_UNDERSCORES) || isIp(ZONED.exec(text)?.[1] ?? text);

export const isUrl = (text: string): boolean => !!hostOf(text);

export const isFqdnUrl = (text: string): boolean => hostOf(text).includes('.');
