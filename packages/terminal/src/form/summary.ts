import {
  branchNames,
  type FieldState,
  heldFileText,
  isConcealed,
  read,
  shownIndex,
  type Texts,
  valueText,
} from '../../../form/src/internal.js';
import { isMasked } from '../../../serialize/src/internal.js';

/** As long for any secret, so that what stays on the screen does not tell its length. */
const MASK = '••••••••';

function leafText(field: FieldState, texts: Texts): string {
  const { descriptor, widget, stored } = field;
  if (stored && field.value === undefined) return texts.message(field.isCleared ? 'secret_cleared' : 'terminal_saved');
  if (widget === 'boolean') return texts.message(field.value === true ? 'yes' : 'no');
  const value = read(field).value ?? descriptor.default ?? '';
  if (value === '') return '';
  if (widget === 'file' && !descriptor.selector) return heldFileText(descriptor, value, texts);
  if (isMasked(descriptor)) return MASK;
  const count = typeof value === 'string' ? value.trimEnd().split('\n').length : 1;
  if (widget === 'file_text' && count > 1) return texts.message('terminal_lines', { count });
  // What fits no control is JSON, which may have a secret in it.
  if (
    widget === 'unknown' &&
    typeof value === 'object' &&
    (descriptor.schema ?? descriptor.branches ?? descriptor.item)
  )
    return '…';
  const isChoices = Array.isArray(value) && widget !== 'unknown' && widget !== 'color_rgb';
  const nameOf = (each: unknown) => field.live?.source?.labelOf(each) ?? valueText(field, each, texts);
  return isChoices ? value.map(nameOf).join(', ') : nameOf(value);
}

function partsText(field: FieldState, texts: Texts): string {
  if (isConcealed(field) || field.isNull || field.isOmitted) return '';
  if (!field.rules.structure) return leafText(field, texts);
  // Among other values, a bare yes or no would say nothing.
  const telling = field.children.filter(({ widget }) => widget !== 'boolean' || !field.descriptor.schema);
  const parts = telling.map((child) => partsText(child, texts)).filter(Boolean);
  if (field.widget === 'union' && (field.children[0]?.descriptor.schema || !parts.length))
    return [branchNames(field, texts)[shownIndex(field)], ...parts].filter(Boolean).join(': ');
  return parts.join(field.parent?.widget === 'record' ? ' = ' : ', ');
}

/** What a field holds, in one line and without its secrets. */
export const summaryOf = (field: FieldState, texts: Texts): string =>
  partsText(field, texts) || texts.message('no_value');
