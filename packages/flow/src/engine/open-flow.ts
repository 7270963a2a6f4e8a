import type { Schema } from '../../../core/src/index.js';
import { getOwn } from '../../../core/src/internal.js';
import type { Flow } from '../define-flow.js';
import type { Entry, Step, StepContext } from '../steps.js';
import type { MenuResult } from '../wire.js';
import type { SavedFlow } from './document.js';
import { ownCopy } from './own-copy.js';

/** An open flow, with the definition and the entry that it belongs to. */
export interface OpenFlow extends SavedFlow {
  flow: Flow;
  entry: Entry | undefined;
}

/** What a form or menu asks, and what it is prefilled with, secrets included. */
export interface Question {
  schema: Schema;
  suggested: unknown;
  choices?: MenuResult['menu_options'];
}

export const stepOf = (flow: Flow | undefined, name: string) => getOwn(flow?.steps, name) as Step | undefined;

export const contextOf = ({ record, document, entry }: SavedFlow & { entry: Entry | undefined }): StepContext => ({
  flowId: record.id,
  user: record.owner,
  state: ownCopy(document.state) as StepContext['state'],
  entry: entry && structuredClone(entry),
});
