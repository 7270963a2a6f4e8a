// What the control of a field with a `source` lists, for any renderer.
import type { OptionValue } from '../../../serialize/src/index.js';
import type { Option } from '../../../serialize/src/internal.js';
import { englishLater } from '../messages/en-later.js';
import type { FieldState } from '../store/field.js';
import type { Texts } from '../texts/texts.js';
import type { Offer } from './state.js';
import { choiceName, liveNote, liveText } from './texts.js';
import { optionNamed, plainValue } from './typed.js';

/** What a list of options shows. */
export interface Listing {
  options: readonly Option[];
  /** It is announced. */
  status: string;
  /** A last line that is no option. With `onChoose`, it can be chosen as one. */
  note?: { text: string; onChoose?: () => void } | undefined;
  /** The options are still those of an earlier text, so the keys choose none of them. */
  isOutdated?: boolean;
  hasMore?: boolean;
}

const namedOptions = (field: FieldState, { listed }: Offer, texts: Texts) =>
  listed.map(([value]): Option => [value, choiceName(field, texts, value)]);

/** The value that a text stands for as it is. */
export const meaningOf = (field: FieldState, offer: Offer, texts: Texts, text: string): OptionValue | undefined =>
  offer.takesText ? plainValue(field, text) : optionNamed(namedOptions(field, offer, texts), text);

/** The pages so far, less what is `taken` already, and where the rest stands. */
export function listingOf(field: FieldState, offer: Offer, texts: Texts, taken: readonly unknown[]): Listing {
  const { status, hasMore, query, listedFor } = offer;
  if (status === 'waiting') return { options: [], status: `${liveNote(field, texts)}` };
  if (offer.takesText) return { options: [], status: '' };
  const leftOut = new Set(taken);
  const options = namedOptions(field, offer, texts).filter(([value]) => !leftOut.has(value));
  const noted = (text: string) => ({ options, hasMore, status: text, note: { text } });
  if (status === 'failed') {
    const failed = liveText(texts, 'options_failed');
    const note = { text: `${failed} ${liveText(texts, 'options_retry')}`, onChoose: offer.retry };
    return { options, hasMore, status: failed, note };
  }
  if (status !== 'ready') return { ...noted(liveText(texts, 'options_loading')), isOutdated: listedFor !== query };
  if (!options.length && !hasMore) return noted(liveText(texts, query ? 'options_no_match' : 'options_none'));
  const count = { count: options.length };
  const found = hasMore ? liveText(texts, 'options_more', count) : texts.message('matches', count, englishLater);
  return { options, hasMore, status: found };
}
