export function isPattern(source: unknown): boolean {
  try {
    return typeof source === 'string' && !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

const TOKEN = /\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gs;
const NEEDLESS_ESCAPE = /^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]$/;

const plainly = (escaped: string) => `\\u{${escaped.codePointAt(1)?.toString(16)}}`;

/** In a class, a hyphen beside `\w` or its like is no range. */
const respellClass = (text: string) =>
  text.replace(/-?\\[dDsSwW]-?|\\./gs, (token) =>
    NEEDLESS_ESCAPE.test(token) ? plainly(token) : token.replaceAll('-', '\\-'),
  );

function respell(token: string): string {
  if (token.length === 1) return `\\${token}`;
  if (token.startsWith('[')) return respellClass(token);
  return NEEDLESS_ESCAPE.test(token) ? plainly(token) : token;
}

/**
 * The validator reads patterns with the u flag, which forbids what most engines allow: `\-`, `\_`, a lone brace.
 * This spells those so that they mean the same with it. A pattern with any other fault is given back as it is.
 */
export function unicodePattern(source: string): string {
  if (isPattern(source)) return source;
  const respelt = source.replace(TOKEN, respell);
  return isPattern(respelt) ? respelt : source;
}
