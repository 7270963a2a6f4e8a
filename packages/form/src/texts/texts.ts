import { getOwn, type Params } from '../../../core/src/internal.js';
import { english, type Message, type Messages } from '../messages/en.js';
import { flatten, hasTextsBelow, locateStep, lookUp, type Strings } from './strings.js';

export type { Strings };

export type Placeholders = Readonly<Record<string, unknown>>;

export interface TextOptions {
  strings?: Strings | undefined;
  /**
   * The step of `strings` whose texts apply. Needed only where there are several. Where its id is not unique, give
   * its whole path: `options.step.init`, or `component.hue.config.step.user`.
   */
  step?: string | undefined;
  /** Values for the `{placeholders}` in texts. They are always shown as plain text. */
  placeholders?: Placeholders | null | undefined;
  /** A BCP 47 tag for numbers, plurals and the names of countries. The default is `en`. */
  locale?: string | undefined;
  /** Replaces the built-in English texts. */
  messages?: Messages | undefined;
}

/** The capital that starts a word in camel case, unless that word is an acronym. */
const HUMP = /(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu;

/** Makes a text from a key: `scan_interval` and `scanInterval` read "Scan interval". */
export function humanize(key: string): string {
  // Looking for humps takes as long as all the rest, even where there are none.
  const spaced = key === key.toLowerCase() ? key : key.replace(HUMP, (next) => ` ${next.toLowerCase()}`);
  let text = '';
  // On a text as short as a key, a loop is quicker than replaceAll().
  for (const letter of spaced) text += letter === '_' ? ' ' : letter;
  const words = text.trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || key;
}

type Show = (value: unknown) => string;

/** Puts values in the place of `{names}`. A value is not searched for further names. */
export const fillIn = (text: string, values: Params | null | undefined, show: Show = String): string =>
  text.replace(/\{(\w+)\}/g, (whole, name) => {
    const value = getOwn(values, name);
    return value === undefined ? whole : show(value ?? '');
  });

/** The scripts from Hebrew to Arabic. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** The same for a sentence. One that runs from right to left isolates its values, so that `/var/log/` keeps its order. */
export const interpolate = (text: string, values: Params | null | undefined, show: Show = String): string =>
  fillIn(text, values, RIGHT_TO_LEFT.test(text) ? (value) => `\u2068${show(value)}\u2069` : show);

export type Texts = ReturnType<typeof createTexts>;

export function createTexts(
  { strings, step, placeholders, locale = 'en', messages }: TextOptions,
  base: Messages = english,
) {
  const written = flatten(strings);
  const { own, shared } = locateStep(written, step);
  const entryOf = (key: string, more?: Messages) => getOwn(messages, key) ?? getOwn(base, key) ?? getOwn(more, key);

  return {
    locale,
    placeholders,
    hasStep: hasTextsBelow(written, own),
    /** A text of this step, such as `data.host`. */
    ofStep: (...path: string[]) => lookUp(written, own + path.join('.')),
    /** A text that the steps share, such as `error.invalid_auth`. */
    shared(...path: string[]): string | undefined {
      // It is asked for each option of a list, which may have 100,000.
      if (!written.size) return undefined;
      const key = path.join('.');
      return shared.map((prefix) => lookUp(written, prefix + key)).find((text) => text !== undefined);
    },
    fill: (text: string) => (placeholders ? interpolate(text, placeholders) : text),
    has: (key: string, more?: Messages) => !!entryOf(key, more),
    /** A text of the catalog. `more` is a part of the built-in one that was loaded later. */
    message(key: string, params: Params = {}, more?: Messages): string {
      const entry = (entryOf(key, more) ?? key) as Message;
      const text =
        typeof entry === 'string'
          ? entry
          : (entry[new Intl.PluralRules(locale).select(Number(params.count))] ?? entry.other);
      // Ungrouped, since that is how a number is best typed.
      const show = (value: unknown) =>
        typeof value === 'number'
          ? value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 20 })
          : `${value}`;
      return interpolate(text, params, show);
    },
  };
}
