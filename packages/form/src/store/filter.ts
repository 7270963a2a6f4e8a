import { type FieldState, setFlag } from './field.js';
import { notify } from './signal.js';
import { isConcealed } from './traits.js';

/** More matches than this are not drawn, so that a short query costs no more than a long one. */
const MAX_SHOWN = 100;

const fold = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

/** How each section was folded before the filter opened it. */
const foldsBefore = new WeakMap<FieldState, boolean | undefined>();

function setOpen(field: FieldState, isOpenedByFilter: boolean): void {
  if (isOpenedByFilter === foldsBefore.has(field)) return;
  if (isOpenedByFilter) foldsBefore.set(field, field.isOpen);
  field.isOpen = isOpenedByFilter || foldsBefore.get(field);
  if (!isOpenedByFilter) foldsBefore.delete(field);
  notify(field);
}

/** The key of a record's row, which names it as a field's name does. */
const keyOfRow = ({ parent, children }: FieldState) =>
  parent?.descriptor.type === 'record' ? children[0]?.value : undefined;

/** A branch, or an item of a tuple, is shown or not with the field that it is part of. */
const isPart = ({ parent }: FieldState) => !parent || !!parent.branches || parent.widget === 'tuple';

/**
 * Leaves on show the fields whose name or label has the query's last word in it, and that have its other words there
 * or in those of the sections around them. A field that is filtered out still submits. Returns how many match.
 */
export function applyFilter(root: FieldState, query: string, labelOf: (field: FieldState) => string) {
  const words = query
    .split(/[\s./›]+/)
    .map(fold)
    .filter(Boolean);
  let count = 0;

  function visit(field: FieldState, around: string, isInMatch: boolean): boolean {
    if (isConcealed(field)) return false;
    const { name } = field.descriptor;
    const key = keyOfRow(field);
    const own = name === undefined ? fold(`${key ?? ''}`) : `${fold(name)} ${fold(labelOf(field))}`;
    const trail = `${around} ${own}`;
    const isMatch = words.length > 0 && own.includes(`${words.at(-1)}`) && words.every((word) => trail.includes(word));
    const isShownMatch = isMatch && ++count <= MAX_SHOWN;
    const holdsMatch = field.children.map((child) => visit(child, trail, isInMatch || isShownMatch)).includes(true);
    const isOut = words.length > 0 && !isPart(field) && !isInMatch && !isShownMatch && !holdsMatch;
    // A row is drawn by its list.
    if (setFlag(field, 'isFilteredOut', isOut) && field.parent) notify(field.parent);
    if (field.descriptor.schema) setOpen(field, holdsMatch);
    return isShownMatch || holdsMatch;
  }

  visit(root, '', false);
  return { count, shown: Math.min(count, MAX_SHOWN) };
}
