import type { FlowClient } from '../../../flow/src/index.js';
import { getWithDraft } from '../wizard/drafts.js';
import type { Bookmark } from './bookmark.js';
import type { ShownResult } from './results.js';

/** The tab's bookmark, unless the caller names another flow. */
export const bookmarkFor = (stored: Bookmark | undefined, givenId: string | undefined): Bookmark | undefined =>
  !givenId || givenId === stored?.givenId || givenId === stored?.flowId ? stored : undefined;

/** The step of the flow that a bookmark or the caller names. Undefined where a new flow is to be started. */
export async function resume(
  client: FlowClient,
  handler: string,
  bookmark: Bookmark | undefined,
  givenId: string | undefined,
): Promise<ShownResult | undefined> {
  const flowId = bookmark?.flowId ?? givenId;
  if (!flowId) return undefined;
  try {
    return bookmark?.step ?? (await getWithDraft(() => client.get(flowId), bookmark?.draft));
  } catch (error) {
    if (Object(error).status !== 404) throw error;
    // A new flow would not be the one that was asked for, or would repeat what is saved.
    const isWanted = givenId || bookmark?.chain?.saved;
    return isWanted ? { type: 'abort', flow_id: flowId, handler, reason: 'expired' } : undefined;
  }
}
