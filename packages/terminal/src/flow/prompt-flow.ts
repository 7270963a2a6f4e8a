import type { FlowClient } from '../../../flow/src/index.js';
import type { AbortResult, CreateEntryResult } from '../../../flow/src/internal.js';
import {
  createTexts,
  english,
  englishFlow,
  errorLines,
  menuChoices,
  type TextOptions,
  titleOf,
} from '../../../form/src/internal.js';
import { safeLine } from '../safe-text.js';
import { loadClack } from '../screen/clack.js';

export interface PromptFlowOptions extends Pick<TextOptions, 'strings' | 'messages' | 'locale'> {
  client: FlowClient;
  handler: string;
  /** Reconfigures this entry. */
  entryId?: string | undefined;
  /** Opens the entry at this one of the flow's `entrySteps`. */
  step?: string | undefined;
  /** Continues this flow, wherever it was begun. */
  flowId?: string | undefined;
  /** The command that is printed on Ctrl-C. The default is `fieldwright run URL HANDLER --flow ID`. */
  resumeCommand?: ((flowId: string) => string) | undefined;
}

/** Runs a flow by asking in the terminal, and resolves to its last result. */
export async function promptFlow(options: PromptFlowOptions): Promise<CreateEntryResult | AbortResult> {
  const { client, handler, entryId, step, flowId } = options;
  const clack = await loadClack();
  let result = await (flowId ? client.get(flowId) : client.start(handler, { entryId, step }));
  const answered = <Value>(answer: Value | symbol): Value => {
    if (typeof answer === 'symbol') throw new DOMException('The person has stopped answering.', 'AbortError');
    return answer;
  };
  while (result.type !== 'create_entry' && result.type !== 'abort') {
    const texts = createTexts({ ...options, step: result.step_id }, { ...english, ...englishFlow });
    const message = safeLine(titleOf(result, texts) ?? '');
    for (const line of errorLines(result, texts)) clack.log.error(safeLine(line));
    const input: Record<string, unknown> = {};
    if (result.type === 'menu') {
      const choices = menuChoices(result, texts).map(({ name, label }) => ({ value: name, label: safeLine(label) }));
      input.next_step_id = answered(await clack.select({ message, options: choices }));
    } else if (result.type === 'form' && Array.isArray(result.data_schema)) {
      clack.log.step(message);
      for (const { name, secret } of result.data_schema)
        input[name] = answered(await (secret ? clack.password : clack.text)({ message: safeLine(name) })) || undefined;
    } else throw new Error(`This ${result.type} step cannot be asked in a terminal.`);
    result = await client.submit(result.flow_id, input, { revision: result.revision });
  }
  return result;
}
