import type { Option } from '../../../serialize/src/internal.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** Codes that CLDR names, but that stand for no country. */
const NO_COUNTRY = /^(AC|CP|CQ|DG|EA|EU|EZ|IC|QO|TA|UN|X[AB]|ZZ)$/;

/** Names the codes of countries or languages in the locale. Without codes, it gives all that the browser knows. */
export function namedCodes(
  kind: 'country' | 'language',
  codes: readonly string[] | undefined,
  locale: string,
): Option[] {
  const isCountry = kind === 'country';
  const names = new Intl.DisplayNames(locale, { type: isCountry ? 'region' : 'language', fallback: 'none' });
  const nameOf = (code: string) => {
    try {
      return names.of(code);
    } catch {
      return undefined;
    }
  };
  // A code that has been replaced is still named, but is not its own canonical form.
  const isCurrent = (code: string) => {
    const tag = isCountry ? `und-${code}` : code;
    return nameOf(code) && !NO_COUNTRY.test(code) && Intl.getCanonicalLocales(tag)[0] === tag;
  };
  const every = () =>
    LETTERS.flatMap((a) => LETTERS.map((b) => (isCountry ? (a + b).toUpperCase() : a + b))).filter(isCurrent);
  return (codes ?? every()).map((code) => [code, nameOf(code) ?? code]);
}
