// The controls whose value is chosen.
import { isEqual } from '../../../../core/src/internal.js';
import {
  choiceName,
  createOptionSearch,
  hasNullSwitch,
  listingOf,
  liveText,
  meaningOf,
  optionsOf,
  withOption,
} from '../../../../form/src/internal.js';
import { readSelector } from '../../../../serialize/src/internal.js';
import { isLeft, type Left } from '../../prompts/prompt.js';
import { promptSearch, type SearchPrompt } from '../../prompts/search.js';
import { type Choice, promptChoice, promptChoices, promptYesNo } from '../../prompts/standard.js';
import { type Asking, type Control, noting, put } from './control.js';
import { askText } from './typed.js';

function putIfNew(asking: Asking, value: unknown): undefined {
  const { field } = asking;
  if (field.problem || !isEqual(value, field.value)) put(asking, { value });
}

/** A `null` is no value, unless it is an option. */
function chosenIn({ field, texts }: Asking): unknown[] {
  const isNone = field.value === null && !optionsOf(field, texts).some(([option]) => option === null);
  return field.value === undefined || isNone ? [] : [field.value].flat();
}

/** The label of the choice that leaves a field empty, where it may be so and is not then its default. */
export function blankLabel({ field, texts, mayBeEmpty }: Asking): string | undefined {
  const { descriptor, stored } = field;
  if (stored) return texts.message('terminal_keep');
  return mayBeEmpty && (descriptor.default ?? null) === null ? texts.message('no_value') : undefined;
}

/** The options, and any value that the field was given and is not among them, so that it can be seen and taken out. */
function choicesFor(asking: Asking): Choice<unknown>[] {
  const options = optionsOf(asking.field, asking.texts);
  const strays = chosenIn(asking).filter((value) => !options.some(([each]) => each === value));
  return [
    ...options.map(([value, label]) => ({ value, label })),
    ...strays.map((value) => ({ value, label: `${value}` })),
  ];
}

export const yesNo = ({ texts }: Pick<Asking, 'texts'>) => ({ yes: texts.message('yes'), no: texts.message('no') });

export const askBoolean: Control = async (asking) => {
  const { screen, store, field, texts, prompt } = asking;
  const initial = field.isNull ? null : field.value === true;
  const { yes, no } = yesNo(asking);
  const choices = [
    { value: true, label: yes },
    { value: false, label: no },
    { value: null, label: texts.message('no_value') },
  ];
  const answer = await (hasNullSwitch(field)
    ? promptChoice(screen, { ...prompt, choices, initial })
    : promptYesNo(screen, { ...prompt, yes, no, initial: !!initial }));
  if (isLeft(answer)) return answer;
  if (answer !== initial) store.change(field, { value: answer || undefined, isNull: answer === null });
  return undefined;
};

/** A fixed value that may be left out. */
export const askConstant: Control = async (asking) => {
  const { descriptor, value } = asking.field;
  const prompt = noting(asking.prompt, readSelector(descriptor)[1].label ?? `${descriptor.value}`);
  const isOn = await promptYesNo(asking.screen, { ...prompt, ...yesNo(asking), initial: value !== undefined });
  return isLeft(isOn) ? isOn : putIfNew(asking, isOn ? descriptor.value : undefined);
};

export const askSelect: Control = async (asking) => {
  const { screen, field, texts, prompt } = asking;
  const options = choicesFor(asking);
  const blank = blankLabel(asking) ?? (options.length ? undefined : texts.message('no_value'));
  const choices = blank ? [{ value: undefined, label: blank }, ...options] : options;
  const [initial = field.descriptor.default ?? undefined] = chosenIn(asking);
  const answer = await promptChoice(screen, { ...prompt, choices, initial });
  if (isLeft(answer)) return answer;
  return answer === initial && !prompt.error ? undefined : putIfNew(asking, answer);
};

export const askMultiSelect: Control = async (asking) => {
  const { screen, field, texts, prompt } = asking;
  const [choices, before] = [choicesFor(asking), chosenIn(asking)];
  if (!choices.length) return askSelect(asking);
  const keys = [texts.message('terminal_key_mark'), texts.message('terminal_key_confirm'), ...(prompt.keys ?? [])];
  const picked = await promptChoices(screen, { ...prompt, keys, choices, initial: before });
  if (isLeft(picked)) return picked;
  const kept = before.filter((value) => picked.includes(value));
  const added = picked.filter((value) => !before.includes(value));
  const chosen = added.reduce<unknown[]>((all, value) => withOption(all, value, optionsOf(field, texts)), kept);
  return isEqual(chosen, before) ? undefined : put(asking, { value: chosen.length ? chosen : undefined });
};

type Searched = Omit<SearchPrompt, 'label' | 'placeholder' | 'initial' | 'blank' | 'own'> & {
  /** The value of the person's own that a text stands for. */
  ownValue(text: string): unknown;
};

async function askSearched(asking: Asking, { ownValue, ...searched }: Searched): Promise<Left | undefined> {
  const { screen, field, texts, prompt } = asking;
  const { isMultiple } = searched;
  const before = chosenIn(asking);
  const chosen = await promptSearch(screen, {
    ...prompt,
    ...searched,
    // Tab is taken.
    ...(isMultiple && { keys: ['terminal_key_mark_found', 'terminal_key_confirm'].map((key) => texts.message(key)) }),
    placeholder: texts.message('terminal_search'),
    initial: before,
    blank: isMultiple ? undefined : blankLabel(asking),
    own(text) {
      const value = ownValue(text);
      return value === undefined
        ? undefined
        : { value, label: texts.message('terminal_use_text', { text: text.trim() }) };
    },
  });
  if (isLeft(chosen)) return chosen;
  if (isEqual(chosen, before) && !field.problem) return undefined;
  return put(asking, { value: isMultiple && chosen.length ? chosen : chosen[0] });
}

export const askSearch: Control = (asking) => {
  const { field, texts } = asking;
  const search = createOptionSearch(field.descriptor, optionsOf(field, texts), texts.locale);
  return askSearched(asking, {
    isMultiple: search.isMultiple,
    nameOf: search.nameOf,
    ownValue: (text) => (search.takesAny ? search.meaning(text) : undefined),
    list(query) {
      const options = search.matches(query);
      const isMoot = search.takesAny && !options.length;
      return { options, status: isMoot ? '' : texts.message('matches', { count: options.length }) };
    },
  });
};

export const askSource: Control = (asking) => {
  const { field, texts } = asking;
  const offer = field.live?.source;
  if (!offer) return askText(asking);
  return askSearched(asking, {
    isMultiple: field.widget === 'multi_source',
    nameOf: (value) => choiceName(field, texts, value),
    ownValue: (text) => (offer.takesText ? meaningOf(field, offer, texts, text) : undefined),
    list: () =>
      offer.takesText ? { options: [], status: liveText(texts, 'options_typed') } : listingOf(field, offer, texts, []),
    onSearch: offer.search,
    onEnd: offer.more,
    follows: field,
  });
};
