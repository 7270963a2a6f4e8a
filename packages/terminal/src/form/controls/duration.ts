import {
  type Durations,
  durationOf,
  errorText,
  formatNumber,
  ISO_UNITS,
  isoDurationOf,
  parseNumber,
  readDuration,
  unitsOf,
} from '../../../../form/src/internal.js';
import { BACK, isLeft, type Left } from '../../prompts/prompt.js';
import { promptText } from '../../prompts/standard.js';
import { type Asking, type Control, put } from './control.js';
import { askText } from './typed.js';

/** Asks for one unit after the other, and hands over each change. */
async function askUnits(asking: Asking, start: Durations, take: (units: Durations) => void): Promise<Left | undefined> {
  const { screen, field, texts, prompt } = asking;
  const names = Object.keys(start);
  let units = start;
  for (let at = 0, name = names[0]; name; name = names[at]) {
    const part = units[name];
    const initial = (part?.draft as string | undefined) ?? formatNumber(part?.value, texts.locale);
    const error = part?.error ? errorText(part.error, field, texts) : at ? undefined : prompt.error;
    const label = `${prompt.label} › ${texts.message(name)}`;
    const typed = await promptText(screen, { ...prompt, label, error, initial });
    if (typed === BACK && at > 0) at--;
    else if (isLeft(typed)) return typed;
    else {
      if (typed !== initial) {
        units = { ...units, [name]: { value: undefined, ...parseNumber(typed, texts.locale, false), draft: typed } };
        take(units);
      }
      if (!units[name]?.error) at++;
    }
  }
  return undefined;
}

export const askDuration: Control = (asking) => {
  const { descriptor, value, draft } = asking.field;
  const start = (draft as Durations | undefined) ?? unitsOf(descriptor, value);
  return askUnits(asking, start, (units) => put(asking, durationOf(descriptor, units), units));
};

/** A value in weeks, months or years is edited as text. */
export const askIsoDuration: Control = (asking) => {
  const { value, draft } = asking.field;
  if (value !== undefined && !readDuration(value)) return askText(asking);
  const start = (draft as Durations | undefined) ?? unitsOf(ISO_UNITS, readDuration(value));
  return askUnits(asking, start, (units) => put(asking, isoDurationOf(durationOf(ISO_UNITS, units)), units));
};
