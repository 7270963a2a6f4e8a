// Puts an answer into a form's fields, as a person would. It finds only what a person could not have got wrong.
import { type Dict, getOwn, isEqual, isPlainObject } from '../../../core/src/internal.js';
import {
  type AnyField,
  assign,
  childNamed,
  createItem,
  createLevel,
  createRecordRow,
  type FieldState,
  type FormStore,
  fieldAt,
  isReadOnly,
  isRest,
  pathOf,
  pickBranch,
  read,
  setValueAt,
  shownIndex,
  type Texts,
} from '../../../form/src/internal.js';
import { hasTupleLength, isMasked, otherKeysOf } from '../../../serialize/src/internal.js';
import type { Fault } from './answer-error.js';
import { branchFor, noBranch } from './branches.js';
import { pathIn, readFileAnswer } from './file-answer.js';
import { nameHint, nearest, sentences } from './hints.js';
import type { Secrets } from './secrets.js';
import { plain, readingFor, spells, Unquoted } from './unquoted.js';

export interface Filling {
  form: FormStore;
  texts: Texts;
  secrets: Secrets;
  /** Where the paths of files start. */
  directory: string;
  allowsUnused: boolean;
}

type Enter = (filling: Filling, field: FieldState, answer: unknown) => Promise<Fault[]>;

const fault = (field: FieldState, code: string, message: string, ...keys: string[]): Fault[] => [
  { path: [...pathOf(field), ...keys], code, message },
];

async function enterEach(filling: Filling, pairs: [FieldState, unknown][]): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const [field, answer] of pairs) faults.push(...(await enter(filling, field, answer)));
  return faults;
}

const enterValue: Enter = async (filling, field, answer) => {
  const { descriptor, model } = field;
  if (answer instanceof Unquoted && answer.value === null && descriptor.type === 'string')
    return fault(field, 'type', 'This could be a text or no value. Put it in quotes, or write null.');
  const path = pathIn(answer, field);
  const { value, refusal } = path
    ? await readFileAnswer(field, path, filling)
    : { value: readingFor(descriptor, answer, model.bodies), refusal: undefined };
  if (refusal) return fault(field, 'file', sentences(refusal));
  filling.secrets.note(path ? (getOwn(value, 'data') ?? value) : value, isMasked(descriptor));
  // The model would put the constant in its place.
  if (descriptor.type === 'constant' && value !== null && !spells(value, descriptor.value))
    return fault(field, 'literal', `It can only be ${JSON.stringify(descriptor.value)}.`);
  assign(filling.form, field, descriptor.type === 'constant' && value !== null ? descriptor.value : value);
  return [];
};

/** The keys that have no field of their own. An open object takes any, so there only a near miss is refused. */
async function enterOtherKeys(filling: Filling, section: FieldState, answer: Dict): Promise<Fault[]> {
  const { schema = [], extra } = section.descriptor;
  const names = schema.map(({ name }) => name);
  const unanswered = names.filter((name) => getOwn(answer, name) === undefined);
  const rows = section.children.find(isRest);
  const faults: Fault[] = [];
  for (const key of otherKeysOf(section.descriptor, answer)) {
    const meant = nearest(key, unanswered);
    if (!extra && !rows) {
      const message = sentences('There is no such field', nameHint(meant ?? key, names, 'The fields are'));
      faults.push(...fault(section, 'extra_key', message, key));
    } else if (meant !== undefined) {
      const message = `Did you mean "${meant}"? If not, answer that too, if only with null.`;
      faults.push(...fault(section, 'extra_key', message, key));
    } else {
      const value = plain(answer[key]);
      filling.secrets.note({ [key]: value }, !!section.descriptor.secret);
      setValueAt(filling.form, [...pathOf(section), key], value);
      const [row, rest] = fieldAt(section, [key]);
      if (!rest.length) faults.push(...(await enter(filling, row, answer[key])));
    }
  }
  return faults;
}

/** One answer may reveal a field or change what it is, in any order, so the fields are gone over until none does. */
async function enterFields(filling: Filling, section: FieldState, answer: Dict): Promise<Fault[]> {
  const names = (section.descriptor.schema ?? [])
    .map(({ name }) => name)
    .filter((name) => getOwn(answer, name) !== undefined);
  const entered = new Map<string, { described: AnyField; faults: Fault[] }>();
  for (let passesLeft = names.length + 1, hasChanged = true; hasChanged && passesLeft > 0; passesLeft--) {
    hasChanged = false;
    for (const name of names) {
      const field = childNamed(section, name);
      if (!field || field.isHidden || entered.get(name)?.described === field.described) continue;
      entered.set(name, { described: field.described, faults: await enter(filling, field, answer[name]) });
      hasChanged = true;
    }
  }
  return names.flatMap((name) => {
    if (!childNamed(section, name)?.isHidden) return entered.get(name)?.faults ?? [];
    if (filling.allowsUnused || plain(answer[name]) === null) return [];
    return fault(section, 'unused', 'The other answers hide this field, so its answer would be lost.', name);
  });
}

const enterSection: Enter = async (filling, section, answer) => {
  if (!isPlainObject(answer)) return fault(section, 'type', 'Give the names of its fields, each with its value.');
  filling.form.change(section, { isNull: false });
  return [...(await enterOtherKeys(filling, section, answer)), ...(await enterFields(filling, section, answer))];
};

/** The rows are new, so that none takes over the stored secret of the row that was in its place. */
const enterList: Enter = async (filling, list, answer) => {
  if (!Array.isArray(answer)) return fault(list, 'type', 'Give a list.');
  const children = answer.map((_, index) => createItem(list, undefined, index));
  filling.form.change(list, { children, isNull: false });
  return enterEach(
    filling,
    children.map((row, index) => [row, answer[index]]),
  );
};

const enterRecord: Enter = async (filling, record, answer) => {
  if (!isPlainObject(answer)) return fault(record, 'type', 'Give keys, each with its value.');
  const entries = Object.entries(answer).filter(([, value]) => value !== undefined);
  const children = entries.map(([key]) => createRecordRow(record, [key, undefined]));
  filling.form.change(record, { children, isNull: false });
  return enterEach(
    filling,
    children.map((row, index) => [row.children[1] as FieldState, entries[index]?.[1]]),
  );
};

const enterTuple: Enter = async (filling, tuple, answer) => {
  if (!Array.isArray(answer) || !hasTupleLength(tuple.descriptor, answer))
    return fault(tuple, 'type', `Give a list of ${tuple.children.length} items.`);
  assign(filling.form, tuple, plain(answer));
  return enterEach(
    filling,
    answer.map((item, index) => [tuple.children[index] as FieldState, item]),
  );
};

const enterUnion: Enter = async (filling, union, answer) => {
  const index = branchFor(union, answer);
  if (index < 0) return [noBranch(union, answer)];
  if (index !== shownIndex(union)) await pickBranch(filling.form, union, index);
  filling.form.change(union, { isNull: false });
  return enter(filling, union.children[0] as FieldState, answer);
};

const enterLevel: Enter = (filling, field, answer) => {
  const level = field.children[0] ?? createLevel(field);
  filling.form.change(field, { children: [level], isNull: false });
  return enter(filling, level, answer);
};

const CONTAINERS: Record<string, Enter | undefined> = {
  expandable: enterSection,
  list: enterList,
  record: enterRecord,
  tuple: enterTuple,
  union: enterUnion,
  ref: enterLevel,
};

/** A saved value that fits none of its controls is held as JSON. An answer gets the controls back. */
function restoreControls({ form }: Filling, field: FieldState): void {
  const [widget, rules] = field.model.pick(field.descriptor);
  if (widget === field.widget || !rules.structure) return;
  Object.assign(field, { widget, rules, value: undefined });
  form.change(field, { children: rules.structure.create(field, undefined) });
}

export async function enter(filling: Filling, field: FieldState, answer: unknown): Promise<Fault[]> {
  const isNone = answer === null || (answer instanceof Unquoted && answer.value === null);
  if (!isNone) restoreControls(filling, field);
  const container = !isNone && field.rules.structure ? CONTAINERS[field.widget] : undefined;
  const isLocked = isReadOnly(field) && !isReadOnly(field.parent);
  const before = isLocked ? read(field).value : undefined;
  const faults = await (container ?? enterValue)(filling, field, answer);
  if (isLocked && !isEqual(before, read(field).value)) return fault(field, 'read_only', 'This cannot be changed.');
  return faults;
}
