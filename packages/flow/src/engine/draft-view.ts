// What a step's result says of a saved draft, besides its values.
import { getOwn, isEqual } from '../../../core/src/internal.js';
import type { FormResult, WireErrors } from '../wire.js';
import type { Stay } from './document.js';

/** The step's errors, without those of fields that have been changed since. */
export function standingRefusal({ refusal, rejected, draft }: Stay): WireErrors | undefined {
  if (!refusal || (draft?.input ?? undefined) === undefined) return refusal;
  const stands = (name: string | number = 'base') => isEqual(getOwn(draft?.input, name), getOwn(rejected, name));
  const errors = Object.entries(refusal.errors ?? {}).filter(([name]) => stands(name));
  const details = refusal.error_details?.filter(({ path }) => stands(path[0]));
  return errors.length ? { errors: Object.fromEntries(errors), ...(details && { error_details: details }) } : undefined;
}

export const draftKeys = ({ draft }: Stay): Pick<FormResult, 'draft'> =>
  draft ? { draft: { sequence: draft.sequence, ...(draft.unread?.length && { unread: [...draft.unread] }) } } : {};
