import type { EntrySummary, FlowResult } from '../../../flow/src/index.js';
import type { AbortResult, CreateEntryResult, WireErrors } from '../../../flow/src/internal.js';
import type { FormErrors } from '../store/errors.js';

/** Has nothing to show, and a `get` gives what follows. `next_flow` is the session's own, between two flows. */
export interface PassingResult {
  type: 'external_done' | 'progress_done' | 'next_flow';
  flow_id: string;
  handler: string;
  revision?: undefined;
}

export type ShownResult = FlowResult | PassingResult;
export type EndResult = CreateEntryResult | AbortResult;
export type SavedEntry = Partial<EntrySummary> & { title: string };

/** Home Assistant ends a flow that has changed an entry with one of these aborts. */
const SUCCESSFUL_ABORTS = ['reconfigure_successful', 'reauth_successful'];

export const errorsOf = ({ errors, error_details }: WireErrors): FormErrors | undefined =>
  error_details ?? (errors && Object.keys(errors).length ? errors : undefined);

/** Whether it is from our server. Any other backend is taken to mean what Home Assistant means. */
export const isOurs = (result: ShownResult): boolean => result.revision !== undefined;

export const isEnd = (result: ShownResult): result is EndResult =>
  result.type === 'create_entry' || result.type === 'abort';

export const isSuccess = (result: ShownResult): boolean =>
  result.type === 'create_entry' ||
  (result.type === 'abort' && !isOurs(result) && SUCCESSFUL_ABORTS.includes(result.reason));

export const isPassing = (result: ShownResult): result is PassingResult =>
  result.type === 'external_done' || result.type === 'progress_done' || result.type === 'next_flow';

/** In Home Assistant a `get` runs the step, and an external step that runs again may restart its sign-in. */
export const waitsForPerson = (result: ShownResult): boolean => result.type === 'external' && !isOurs(result);

/** Whether the backend is asked what comes next without the person's doing. */
export function isFollowed(result: ShownResult): boolean {
  if (result.type === 'progress') return !errorsOf(result);
  return result.type === 'external' ? !waitsForPerson(result) : isPassing(result);
}

export const stepIdOf = (result: ShownResult): string | undefined => ('step_id' in result ? result.step_id : undefined);

/** What a success has saved. Home Assistant gives no title for options, and no entry with an abort. */
export function entryOf(result: EndResult): SavedEntry {
  const title = result.type === 'create_entry' ? result.title : undefined;
  return { ...result.result, title: title || result.result?.title || '' };
}
