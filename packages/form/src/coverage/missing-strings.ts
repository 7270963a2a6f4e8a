import type { FlowResult } from '../../../flow/src/index.js';
import type { FlowType } from '../../../flow/src/internal.js';
import { errorsOf, isEnd, isPassing } from '../flow/results.js';
import { stepPathOf } from '../flow/step-path.js';
import { stepFields, stepMessages } from '../flow/step-rules.js';
import { menuLabel, menuNames, reasonText, titleOf } from '../flow/step-texts.js';
import { actionLabel } from '../live/texts.js';
import { englishFlow } from '../messages/en-flow.js';
import type { FormErrors } from '../store/errors.js';
import { descriptorsOf, type Source } from '../store/source.js';
import { flatten } from '../texts/strings.js';
import { createTexts, type TextOptions } from '../texts/texts.js';
import { stageLabel } from '../wizard/stages.js';
import { probeErrors, probeFields } from './form-strings.js';
import { createProbe, type OnMissing } from './probe.js';

export interface MissingStringsOptions extends Source, Pick<TextOptions, 'strings' | 'step' | 'messages'> {
  /** In place of `schema` or `fields`: the steps and ends of a flow, as a client or `onStep` has seen them. */
  results?: readonly FlowResult[] | undefined;
  /** The errors that functions give, which no descriptor tells of: their keys, or errors as a form takes them. */
  errors?: readonly string[] | FormErrors | undefined;
  /** Where in `strings` the flow's texts are, as for `<ConfigFlow>`. */
  stringsPath?: string | undefined;
  /** That of the client, for Home Assistant's flows. */
  flowType?: FlowType | undefined;
}

function probeResult(result: FlowResult, options: MissingStringsOptions, onMissing: OnMissing): void {
  const { strings, stringsPath, flowType } = options;
  const step = stepPathOf(flatten(strings), result, { flowType, stringsPath });
  const flowMessages = { ...englishFlow, ...options.messages };
  const probe = createProbe({ strings, step, messages: flowMessages }, onMissing);
  // A form knows only a few of a flow's texts, so that a key such as `busy` is free for a server's own errors.
  const messages = stepMessages(createTexts({ messages: flowMessages }), options.messages);
  const formProbe = createProbe({ strings, step, messages }, onMissing);

  for (const name of result.stages ?? []) probe((texts) => stageLabel(name, texts));
  if (result.type === 'abort') probe((texts) => reasonText(result, texts));
  if (isEnd(result)) return;
  probe((texts) => titleOf(result, texts), 0);
  if (result.type === 'menu') for (const name of menuNames(result)) probe((texts) => menuLabel(result, name, texts));
  if (result.type === 'form') {
    probeFields(stepFields(result), formProbe);
    for (const action of result.actions ?? []) probe((texts) => actionLabel(action, texts));
  }
  probeErrors(errorsOf(result), result.type === 'form' ? formProbe : probe);
  probeErrors(options.errors, formProbe);
}

/**
 * The labels and error keys that `strings` lack, for a form or for the results of a flow: each path, with the text
 * that is shown in its place. Once translated, the answer can be spread into `strings`.
 */
export function missingStrings(options: MissingStringsOptions): Record<string, string> {
  const { schema, fields, results } = options;
  if ([schema, fields, results].filter(Boolean).length !== 1)
    throw new TypeError('missingStrings() needs exactly one of `schema`, `fields` and `results`.');
  if (results && !results.length) throw new TypeError('missingStrings() has nothing to check: `results` is empty.');

  const missing = new Map<string, string>();
  const onMissing: OnMissing = (path, shown) => missing.set(path, missing.get(path) ?? shown);
  if (results) {
    for (const result of results) if (!isPassing(result)) probeResult(result, options, onMissing);
  } else {
    const probe = createProbe(options, onMissing);
    probeFields(descriptorsOf(options), probe);
    probeErrors(options.errors, probe);
  }
  return Object.fromEntries(missing);
}
