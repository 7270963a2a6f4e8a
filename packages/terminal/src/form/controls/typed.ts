// The controls whose value is typed.
import {
  type DateSpelling,
  defaultNote,
  formatNumber,
  hexOf,
  inAscii,
  inputTypeOf,
  type JsonDraft,
  jsonDraftOf,
  parseNumberFor,
  readDate,
  readHex,
  readJsonDraft,
  spellingOf,
  zoneOf,
} from '../../../../form/src/internal.js';
import { choicesOf, isMasked, readSelector } from '../../../../serialize/src/internal.js';
import { promptLines } from '../../prompts/lines.js';
import { BACK, isLeft, type Left } from '../../prompts/prompt.js';
import { promptSecret, promptText, promptYesNo } from '../../prompts/standard.js';
import { type Asking, type Control, noting, put } from './control.js';
import { askKeeping } from './keeping.js';

interface Box {
  /** The text that stands for the field's value. */
  text: string;
  take(text: string): void;
  unit?: string | undefined;
  example?: string | undefined;
  hasLines?: boolean;
}

async function promptBox(asking: Asking, { text, unit, example, hasLines }: Box): Promise<string | Left> {
  const { screen, field, texts } = asking;
  const { descriptor } = field;
  const isSecret = isMasked(descriptor);
  const labelled = unit ? { ...asking.prompt, label: `${asking.prompt.label} [${unit}]` } : asking.prompt;
  const prompt = noting(labelled, example && texts.message('terminal_example', { example }));
  if (hasLines) {
    const keys = [texts.message('terminal_key_end'), ...(prompt.keys ?? [])];
    return promptLines(screen, { ...prompt, keys, initial: isSecret ? '' : text, isMasked: isSecret });
  }
  if (isSecret) return promptSecret(screen, prompt);
  // A default is typed over, as in a browser, where it is selected. A value of the person's own is edited.
  const isDefault = !!text && !field.isEdited && field.value === descriptor.default;
  if (!isDefault) {
    const noted = noting(prompt, text ? undefined : defaultNote(field, texts));
    const { placeholder } = descriptor;
    // Shown bare, it would be taken for a default.
    const hint = placeholder && !example ? texts.message('terminal_example', { example: placeholder }) : undefined;
    return promptText(screen, { ...noted, initial: text, placeholder: hint });
  }
  return (await promptText(screen, { ...prompt, placeholder: text })) || text;
}

export async function askBox(asking: Asking, box: Box): Promise<Left | undefined> {
  const answer = await promptBox(asking, box);
  if (isLeft(answer)) return answer;
  if (answer !== box.text) box.take(answer);
  return undefined;
}

/** A secret cannot be edited, so it is kept, replaced or removed. */
function askTyped(asking: Asking, box: Box): Promise<Left | undefined> {
  if (!isMasked(asking.field.descriptor) && !asking.field.stored) return askBox(asking, box);
  return askKeeping(asking, [{ key: 'terminal_replace', control: (inner) => askBox(inner, box) }]);
}

export function textBoxOf(asking: Asking): Box {
  const { descriptor, value } = asking.field;
  const [, { multiline, prefix, suffix }] = readSelector(descriptor);
  const text = `${value ?? ''}`;
  const suggestions = new Set(descriptor.branches?.flatMap((branch) => choicesOf(branch) ?? []));
  return {
    text,
    take: (typed) => put(asking, { value: typed || undefined }),
    unit: descriptor.unit ?? (prefix ? `${prefix}…${suffix ?? ''}` : suffix),
    example: [...suggestions].join(', '),
    hasLines: !!multiline || descriptor.widget === 'textarea' || (/[\r\n]/.test(text) && !isMasked(descriptor)),
  };
}

export const askText: Control = (asking) => askTyped(asking, textBoxOf(asking));

export const askNumber: Control = (asking) => {
  const { descriptor, value, draft, widget } = asking.field;
  const { locale } = asking.texts;
  const { valueMin, valueMax } = descriptor;
  const isRanged = widget === 'slider' && valueMin !== undefined && valueMax !== undefined;
  const range = isRanged ? asking.texts.message('range', { min: valueMin, max: valueMax }) : undefined;
  return askTyped(
    { ...asking, prompt: noting(asking.prompt, range === asking.prompt.error ? undefined : range) },
    {
      text: (draft as string | undefined) ?? formatNumber(value, locale),
      take: (typed) => put(asking, parseNumberFor(descriptor, typed, locale), typed),
      unit: descriptor.unit ?? readSelector(descriptor)[1].unit_of_measurement,
    },
  );
};

const DATE_EXAMPLES = { date: '2030-12-31', time: '14:30', 'datetime-local': '2030-12-31 14:30' };

/** A date is typed in the order of ISO 8601, which no locale can misread, and is sent in the field's format. */
export const askDate: Control = (asking) => {
  const { descriptor, value, draft } = asking.field;
  const spelling = (draft as DateSpelling | undefined)?.format
    ? (draft as DateSpelling)
    : spellingOf(descriptor, value);
  if (!spelling) return askText(asking);
  return askTyped(asking, {
    text: spelling.text.replace(/(?<=\d)T(?=\d)/, ' '),
    unit: zoneOf(spelling),
    example: DATE_EXAMPLES[inputTypeOf(spelling.format)],
    take(typed) {
      const date = readDate(spelling, inAscii(typed, 'en').replace(/(?<=\d)\s+(?=\d)/, 'T'), false);
      put(asking, date, date.draft);
    },
  });
};

export const askColor: Control = (asking) =>
  askTyped(asking, {
    text: (asking.field.draft as string | undefined) ?? hexOf(asking.field.value) ?? '',
    example: '#ff8800',
    take(typed) {
      const value = readHex(typed);
      put(asking, { value, error: typed.trim() && !value ? { code: 'match' } : undefined }, typed);
    },
  });

/** Where the value may be text or JSON, the person says which by a choice, as by the box in a browser. */
export const askUnknown: Control = async (asking) => {
  const { screen, field, texts, prompt } = asking;
  const start = (field.draft as JsonDraft | undefined) ?? jsonDraftOf(field.descriptor, field.value);
  const take = (draft: JsonDraft) => put(asking, readJsonDraft(draft), draft);
  const hasLines = start.text.includes('\n') || readSelector(field.descriptor)[0] === 'template';
  const noted = noting(prompt, start.isJson ? texts.message('as_json') : undefined);
  let typed: string | undefined;
  const box = { text: start.text, hasLines, take: (text: string) => (typed = text) };
  const left = await askTyped({ ...asking, prompt: noted }, box);
  if (left || typed === undefined) return left;
  const text: string = typed;
  const isEither = !start.isJson && !hasLines && !readJsonDraft({ text, isJson: true }).error && !!text.trim();
  if (!isEither) return take({ text, isJson: start.isJson });
  const isJson = await promptYesNo(screen, {
    label: texts.message('action', { action: texts.message('as_json'), label: prompt.label }),
    yes: texts.message('yes'),
    no: texts.message('no'),
    initial: /^\s*[[{]/.test(text),
  });
  take({ text, isJson: isJson === true });
  return isJson === BACK ? askUnknown(asking) : undefined;
};
