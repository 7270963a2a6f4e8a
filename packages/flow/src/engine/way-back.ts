// Where Back may lead.
import type { Step } from '../steps.js';
import type { WayBack } from '../wire-wizard.js';
import type { FlowDocument } from './document.js';
import { type OpenFlow, stepOf } from './open-flow.js';

/** Back waits for a running task, which could not be undone halfway. */
export const canGoBack = ({ history, stay }: FlowDocument, step: Step | undefined): boolean =>
  history.length > 0 && (step?.kind !== 'progress' || !!stay.refusal);

/** Only forms and menus are in the history, but a deploy may since have removed or changed one. */
export const takesAnswers = (step: Step | undefined): step is Step & { kind: 'form' | 'menu' } =>
  step?.kind === 'form' || step?.kind === 'menu';

/** The way to a visit of the history, if a person may take it now. */
export function wayBackTo({ flow, document }: OpenFlow, visit: number): WayBack | undefined {
  const step = document.history[visit]?.step;
  if (step === undefined || !takesAnswers(stepOf(flow, step))) return undefined;
  return canGoBack(document, stepOf(flow, document.step)) ? { step_id: step, visit } : undefined;
}
