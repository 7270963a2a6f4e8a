// What options, checks and actions say, for any renderer.
import { englishLive } from '../messages/en-live.js';
import type { FieldState } from '../store/field.js';
import type { FormStore } from '../store/form-store.js';
import { labelOf, optionName } from '../texts/field-texts.js';
import { humanize, interpolate, type Texts } from '../texts/texts.js';
import type { Action, ActionResult } from './action.js';
import { dependenciesOf, guardsOf } from './request-input.js';

export const liveText = (texts: Texts, key: keyof typeof englishLive, params?: Record<string, unknown>): string =>
  texts.message(key, params, englishLive);

/** What the person must do before the field has options, or since its stored secret no longer holds. */
export function liveNote(field: FieldState, texts: Texts): string | undefined {
  const { asksAgainFor = [], source } = field.live ?? {};
  const naming = (key: keyof typeof englishLive, among: FieldState[], names: readonly string[]) => {
    const named = among.filter(({ descriptor }) => names.includes(`${descriptor.name}`));
    const labels = [...new Set(named)].map((each) => labelOf(each, texts));
    return liveText(texts, key, { fields: new Intl.ListFormat(texts.locale).format(labels) });
  };
  if (asksAgainFor.length) return naming('secret_changed', guardsOf(field), asksAgainFor);
  return source?.status === 'waiting' ? naming('options_waiting', dependenciesOf(field), source.waitingFor) : undefined;
}

/** The name of a chosen value. Until its label has come, that is the value itself. */
export const choiceName = (field: FieldState, texts: Texts, value: unknown): string =>
  optionName(field, texts, value) ?? (field.live?.source?.labelOf(value) || `${value}`);

export const actionLabel = ({ name }: Pick<Action, 'name'>, texts: Texts): string =>
  texts.fill(texts.ofStep('actions', name) ?? humanize(name));

const isKey = (text: string) => /^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(text);

/** What an action that has succeeded says. */
export function actionMessage({ message, description_placeholders }: ActionResult, texts: Texts): string {
  if (!message) return liveText(texts, 'action_done');
  const written = texts.shared('message', message);
  if (written) return interpolate(written, { ...texts.placeholders, ...description_placeholders });
  return isKey(message) ? humanize(message) : interpolate(message, description_placeholders);
}

/** What an action that has failed says, apart from the errors that stand at fields. */
export function actionErrors(result: ActionResult, { inUse, root }: FormStore, texts: Texts): string[] {
  const placeholders = { ...texts.placeholders, ...result.description_placeholders };
  const filling = { ...texts, fill: (text: string) => interpolate(text, placeholders) };
  return [...new Set(result.errors.map((error) => `${inUse?.errorText(error, root, filling) ?? error.message}`))];
}
