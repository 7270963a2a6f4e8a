// What the steps of a flow say, for any renderer.
import type { AbortResult, MenuResult, WireErrors } from '../../../flow/src/internal.js';
import { listErrors } from '../store/errors.js';
import { humanize, type Texts } from '../texts/texts.js';
import { errorsOf, isOurs, isPassing, isSuccess, type ShownResult } from './results.js';

export function titleOf(result: ShownResult, texts: Texts): string | undefined {
  if (isPassing(result)) return undefined;
  if (result.type === 'create_entry' || result.type === 'abort')
    return texts.message(isSuccess(result) ? 'success' : 'aborted');
  const [stepTitle, flowTitle] = [texts.ofStep('title'), texts.shared('flow_title')].map(
    (text) => text && texts.fill(text),
  );
  // A backend may give a flow's title placeholders that only its own frontend can fill.
  const filledFlowTitle = flowTitle && !/\{\w+\}/.test(flowTitle) ? flowTitle : undefined;
  const integrationName = isOurs(result) ? undefined : texts.shared('title');
  return stepTitle || filledFlowTitle || integrationName || humanize(result.step_id ?? result.handler);
}

interface Choice {
  name: string;
  label: string;
  description: string;
}

export const menuNames = ({ menu_options: options }: MenuResult): string[] =>
  Array.isArray(options) ? options : Object.keys(options);

export function menuLabel(result: MenuResult, name: string, texts: Texts): string {
  const sent = Array.isArray(result.menu_options) ? undefined : result.menu_options[name];
  // A label from our server is a fallback, while one from Home Assistant is final.
  const final = isOurs(result) ? undefined : sent;
  return texts.fill(final ?? texts.ofStep('menu_options', name) ?? sent ?? humanize(name));
}

export function menuChoices(result: MenuResult, texts: Texts): Choice[] {
  const choices = menuNames(result).map((name) => {
    const description = texts.ofStep('menu_option_descriptions', name) ?? '';
    return { name, label: menuLabel(result, name, texts), description: texts.fill(description) };
  });
  return result.sort ? choices.sort((a, b) => a.label.localeCompare(b.label, texts.locale)) : choices;
}

export function reasonText({ reason, translation_domain: domain }: AbortResult, texts: Texts): string {
  const borrowed = domain && texts.shared('component', domain, 'config', 'abort', reason);
  return borrowed || (texts.shared('abort', reason) ?? (texts.has(reason) ? texts.message(reason) : humanize(reason)));
}

/** The errors of a step that has no form to show them in. */
export const errorLines = (result: WireErrors, texts: Texts): string[] =>
  listErrors(errorsOf(result)).map(({ message = '' }) => {
    const written = texts.shared('error', message);
    return written ? texts.fill(written) : texts.has(message) ? texts.fill(texts.message(message)) : humanize(message);
  });
