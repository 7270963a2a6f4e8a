import {
  choiceName,
  englishLater,
  type FieldState,
  fold,
  liveNote,
  liveText,
  type Offer,
  type Texts,
} from '../../../form/src/internal.js';
import type { Option } from '../../../serialize/src/internal.js';
import { ChoiceBox, type Listing } from '../parts/choice-box.js';
import { useForm } from '../parts/context.js';
import { Pending } from '../parts/deferred.js';
import type { LeafProps } from '../widgets/widget.js';

function listingOf(state: FieldState, offer: Offer, options: Option[], texts: Texts): Listing {
  const { status, hasMore, query, listedFor } = offer;
  const noted = (text: string) => ({ options, hasMore, status: text, note: { text } });
  if (status === 'waiting') return { options: [], status: `${liveNote(state, texts)}` };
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

/** The combobox of a field whose options come from a `source`. */
export function SourceBox(props: LeafProps & { state?: FieldState }) {
  const { state } = props;
  const { texts } = useForm();
  const offer = state?.live?.source;
  if (!state || !offer) return <Pending {...props} />;
  const isMultiple = state.widget === 'multi_source';
  const nameOf = (wanted: unknown) => choiceName(state, texts, wanted);
  const named = () => offer.listed.map(([option]): Option => [option, nameOf(option)]);

  const meaning = (text: string) => {
    const same = named().filter(([, label]) => fold(label) === fold(text));
    const exact = same.filter(([, label]) => label === text.trim());
    const [option, other] = exact.length ? exact : same;
    return other ? undefined : option?.[0];
  };

  const list = (chosen: readonly unknown[]) => {
    const taken = new Set(chosen);
    const options = named().filter(([option]) => !taken.has(option));
    return listingOf(state, offer, options, texts);
  };

  return <ChoiceBox {...props} {...{ isMultiple, nameOf, meaning, list }} onSearch={offer.search} onEnd={offer.more} />;
}
