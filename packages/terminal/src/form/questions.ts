// A form's tree of fields as a list of questions. It is made anew after each answer, so conditions need no care.
import {
  branchNames,
  type FieldState,
  hasNullSwitch,
  isConcealed,
  isReadOnly,
  isRequired,
  isRest,
  labelOf,
  rowLabel as labelOfRow,
  read,
  shownIndex,
  type Texts,
} from '../../../form/src/internal.js';

/** `note` and `shown` ask nothing. `gate` opens a section, and `null` is the switch for no value. */
export type QuestionKind = 'note' | 'shown' | 'gate' | 'null' | 'branch' | 'rows' | 'value';

export interface Question {
  kind: QuestionKind;
  field: FieldState;
  /** It stays the same when new descriptors replace the field. */
  key: string;
  label: string;
  /** It is in a section or a row that has not been opened. */
  isFolded: boolean;
  /** The innermost row around it. */
  row: FieldState | undefined;
}

interface Place extends Pick<Question, 'isFolded' | 'row'> {
  path: string;
  trail: readonly string[];
}

/** Of the labels around a field, so many are shown. */
const MAX_TRAIL = 3;

export const isAsked = ({ kind }: Question): boolean => kind !== 'note' && kind !== 'shown';

/** A section that its author has folded, or that may be left out and is empty. */
function hasGate(section: FieldState): boolean {
  const { descriptor, model, parent } = section;
  if (descriptor.name === undefined || !parent) return false;
  const mayBeSkipped = !isRequired(descriptor) && !section.isRequiredNow && !section.isSaved;
  return descriptor.expanded === false || model.isLarge || (mayBeSkipped && section.children.length > 1);
}

export const rowLabel = (row: FieldState, label: string, index: number): string =>
  row.parent?.widget === 'ref' ? label : labelOfRow(row, label, index);

/** `isOpen` says which rows and folded sections the person has gone into. */
export function questionsOf(root: FieldState, texts: Texts, isOpen: (field: FieldState) => boolean): Question[] {
  const questions: Question[] = [];

  function visit(field: FieldState, place: Place): void {
    if (isConcealed(field)) return;
    const { descriptor, children, widget, rules } = field;
    const { path, trail, isFolded, row } = place;
    const label = trail.slice(-MAX_TRAIL).join(' › ') || labelOf(field, texts);
    const add = (kind: QuestionKind) => questions.push({ kind, field, key: `${path} ${kind}`, label, isFolded, row });
    const enter = (child: FieldState, key: unknown, more: Partial<Place>) =>
      visit(child, { ...place, path: `${path}/${JSON.stringify(key)}`, ...more });
    const [outer, own = label] = [trail.slice(0, -1), trail.at(-1)];

    const isFixed = widget === 'constant' && (isRequired(descriptor) || field.isRequiredNow);
    if (isFixed || (isReadOnly(field) && widget !== 'expandable' && !children.some(isUnlockedInside))) {
      // A constant that is a whole branch was named by its picker.
      if (!(isFixed && field.parent?.branches) && (isFixed || read(field).value !== undefined)) add('shown');
      return;
    }
    if (hasNullSwitch(field) && widget !== 'boolean') add('null');
    if (field.isNull && widget !== 'boolean') return;

    if (!rules.structure) add('value');
    else if (descriptor.schema) {
      const isGated = hasGate(field) && !isReadOnly(field);
      add(isGated ? 'gate' : 'note');
      for (const child of children) {
        const name = isRest(child) ? texts.message('other_keys') : labelOf(child, texts);
        const inner = { trail: [...trail, name], isFolded: isFolded || (isGated && !isOpen(field)) };
        enter(child, child.descriptor.name ?? null, inner);
      }
    } else if (widget === 'union' || widget === 'any') {
      add('branch');
      const [shown] = children;
      const index = shownIndex(field);
      const isNamed = shown && !shown.rules.structure && widget === 'union';
      if (shown) enter(shown, index, isNamed ? { trail: [...trail, `${branchNames(field, texts)[index]}`] } : {});
    } else if (widget === 'tuple') {
      const isEntry = field.parent?.widget === 'record';
      if (!isEntry) add('note');
      children.forEach((item, index) => {
        const name = item.descriptor.label ?? (isEntry ? texts.message(index ? 'value' : 'key') : undefined);
        enter(item, index, { trail: name ? [...trail, name] : [...outer, `${own} ${index + 1}`] });
      });
    } else {
      children.forEach((each, index) => {
        const inner = { trail: [...outer, rowLabel(each, own, index)], isFolded: isFolded || !isOpen(each), row: each };
        enter(each, each.id, inner);
      });
      add('rows');
    }
  }

  visit(root, { path: '', trail: [], isFolded: false, row: undefined });
  return questions;
}

const isUnlockedInside = (field: FieldState): boolean => !!field.isUnlocked || field.children.some(isUnlockedInside);
