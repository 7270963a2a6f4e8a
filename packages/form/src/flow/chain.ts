import { getOwn } from '../../../core/src/internal.js';
import type { FlowClient } from '../../../flow/src/index.js';
import type { FlowType } from '../../../flow/src/internal.js';
import { type EndResult, entryOf, isSuccess, type SavedEntry } from './results.js';

/** What a flow that was reached by `next_flow` has from those before it. */
export interface Chain {
  flowType: FlowType;
  /** The integration, which an options or subentry flow does not name itself. */
  domain: string;
  saved: SavedEntry | undefined;
}

/** The client that reaches flows of a type, if there is one. */
export const clientFor = (client: FlowClient, flowType: FlowType): FlowClient | undefined =>
  flowType === (client.flowType ?? 'config_flow') ? client : client.forFlowType?.(flowType);

/** The latest entry that the flows have saved. Options and subentries belong to the entry before them. */
export function savedBy(result: EndResult, chain: Chain | undefined): SavedEntry | undefined {
  const isPartOfEntry = chain?.saved && chain.flowType !== 'config_flow';
  return isSuccess(result) && !isPartOfEntry ? entryOf(result) : chain?.saved;
}

export function extendChain(chain: Chain | undefined, result: EndResult, flowType: FlowType): Chain {
  const domain = getOwn(result.result, 'domain') ?? chain?.domain ?? result.handler;
  return { flowType, domain: `${domain}`, saved: savedBy(result, chain) };
}
