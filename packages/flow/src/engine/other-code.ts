// During a deploy, servers with different flows share a store. Each leaves alone what only another can go on with.

import type { FlowDocument, SavedFlow } from './document.js';
import { stepOf } from './open-flow.js';
import type { Runtime } from './runtime.js';

/** How long a step that only other code has is taken for an added one. */
const DEPLOY_MS = 15 * 60_000;
/** How long an expired flow waits for a server that has its `cleanup`, before its secrets go without one. */
const ORPHAN_MS = 24 * 3_600_000;

/**
 * An added step looks the same to old code as a removed one to new code. But only a server that runs beside this one
 * can have led a flow there since this one started.
 */
export const isFromDeployBeside = (
  { startedAt }: Runtime,
  { arrivedAt = 0 }: Pick<FlowDocument, 'arrivedAt'>,
): boolean => arrivedAt > startedAt && Date.now() < arrivedAt + DEPLOY_MS;

/** Whether the flow's next step and its clean-up belong to a server with other code. */
export function isForOtherCode(runtime: Runtime, { record, document }: SavedFlow): boolean {
  const flow = runtime.flows.get(document.handler);
  if (!flow || flow.version < document.version) return Date.now() < Number(record.expiresAt) + ORPHAN_MS;
  if (flow.version > document.version || !document.step) return false;
  const step = stepOf(flow, document.step);
  const isKnown = step && (step.kind === 'external') === !!document.stay.external;
  return !isKnown && isFromDeployBeside(runtime, document);
}
