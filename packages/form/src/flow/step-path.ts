import type { FlowResult } from '../../../flow/src/index.js';
import type { FlowType } from '../../../flow/src/internal.js';
import { componentOf, type FlatStrings, hasTextsBelow } from '../texts/strings.js';
import { isOurs, stepIdOf } from './results.js';

/** What is known of a flow beside its result. */
export interface Origin {
  flowType: FlowType | undefined;
  domain?: string | undefined;
  stringsPath?: string | undefined;
}

/** The group of `strings` that this kind of flow has its texts in, where the kind is known. */
function groupOf(result: FlowResult, { flowType, stringsPath }: Origin): string | undefined {
  if (stringsPath) return stringsPath;
  if (isOurs(result)) return undefined;
  // The handler of a subentry's flow is a pair: the entry's id, and the type of subentry.
  if (flowType === 'config_subentries_flow') return `config_subentries.${result.handler[1]}`;
  if (flowType === 'options_flow') return 'options';
  return flowType === 'config_flow' ? 'config' : undefined;
}

/** The prefixes of the components whose texts the flow may have, the likeliest first. */
function componentsOf(texts: FlatStrings, result: FlowResult, origin: Origin, group: string | undefined): string[] {
  // An abort borrows only its reason from the other domain.
  const borrowed = result.type === 'abort' ? undefined : result.translation_domain;
  const named = [borrowed, result.handler, origin.domain].filter(Boolean).map((name) => `component.${name}.`);
  const isHandlerAnEntry = group !== undefined && group !== 'config' && !origin.domain;
  if (!isHandlerAnEntry) return named;
  // Between several components, a guess would show the texts of another integration.
  const all = new Set([...texts.keys()].map(componentOf));
  const withGroup = [...all].filter((component) => hasTextsBelow(texts, `${component}${group}.`));
  return withGroup.length === 1 ? [...named, ...withGroup] : named;
}

/** The `step` that finds the texts of a result, or of another step of its flow: its whole path where that is known, else its id. */
export function stepPathOf(
  texts: FlatStrings,
  result: FlowResult,
  origin: Origin,
  stepId = stepIdOf(result),
): string | undefined {
  const group = groupOf(result, origin);
  const pathIn = (prefix: string) => `${prefix}step.${stepId ?? ''}`;
  if (group && hasTextsBelow(texts, `${group}.`)) return pathIn(`${group}.`);
  if (!hasTextsBelow(texts, 'component.')) return stepId;

  const groups = group ? [group] : ['config', 'options'];
  const prefixes = [...componentsOf(texts, result, origin, group), ''].flatMap((component) =>
    groups.map((each) => `${component}${each}.`),
  );
  return pathIn(
    prefixes.find((prefix) => hasTextsBelow(texts, `${pathIn(prefix)}.`)) ??
      prefixes.find((prefix) => hasTextsBelow(texts, prefix)) ??
      `component.${origin.domain ?? result.handler}.${groups[0]}.`,
  );
}
