// Goes through an answer by its descriptors, so that only what had a control is taken from it.
import type { Path } from '../../../core/src/index.js';
import { getOwn, isDict, isJsonScalar, MAX_DEPTH, type Node } from '../../../core/src/internal.js';
import type { Descriptor, OptionValue, SerializeOptions } from '../../../serialize/src/index.js';
import {
  type Bodies,
  defaultOf,
  heldFile,
  isMasked,
  isSecretReference,
  type Option,
  otherKeysOf,
  readDescriptors,
  readSelector,
  serializeNode,
  shownPartOf,
  withSelectorKeys,
} from '../../../serialize/src/internal.js';
import type { Visit } from '../engine/document.js';
import type { FieldAnswer, Outline } from '../wire-wizard.js';
import { outlineOf, withBranches, withChosen } from './outline.js';
import { branchFor, shownFields, tagIn } from './shown-fields.js';

const MAX_ROWS = 10;
const MAX_CHARACTERS = 200;

interface Walk {
  bodies: Bodies;
  visit: Visit;
}

/** A descriptor with its recursion and its selector spelt out. */
function resolved(given: Outline, bodies: Bodies): Outline {
  let field = given;
  for (let hops = 0; hops < MAX_DEPTH && (field.type === 'ref' || field.type === 'recursive'); hops++) {
    const { type: _type, id, body: _body, ...own } = field;
    field = { ...bodies.get(id), ...own };
  }
  return withSelectorKeys(field);
}

/** Twice as many code units are sure to hold that many characters. */
const shortened = (text: string) => [...text.slice(0, 2 * MAX_CHARACTERS)].slice(0, MAX_CHARACTERS).join('');

/** A value with no control for its parts shows nothing of where a secret inside it is stored. */
const hidingReferences = (_key: string, part: unknown) => (isSecretReference(part) ? '•••' : part);

function valueAnswer(field: Outline, value: unknown, confirmed: Option[] | undefined): FieldAnswer {
  const text = typeof value === 'string' ? value : JSON.stringify(value, hidingReferences);
  const outline = withChosen(field, [value], confirmed);
  // A key or a certificate is known by its first line, and the rest is nothing to read.
  const start = shortened(field.widget === 'file_text' ? text.trimStart().replace(/[\r\n].*/s, '') : text);
  if (start !== text && !outline.options) return { kind: 'value', field: outline, value: start, cut: true };
  return { kind: 'value', field: outline, value: typeof value === 'string' ? value : JSON.parse(text) };
}

function rowsAnswer<Row>(
  field: Outline,
  rows: Row[],
  answerTo: (row: Row, at: number) => FieldAnswer | undefined,
): FieldAnswer | undefined {
  const parts = rows.slice(0, MAX_ROWS).flatMap((row, at) => answerTo(row, at) ?? []);
  const more = Math.max(rows.length - MAX_ROWS, 0);
  return parts.length || more ? { kind: 'rows', field: outlineOf(field), parts, more } : undefined;
}

function recordAnswer(walk: Walk, record: Outline, value: unknown, keys: string[], path: Path) {
  const rowOf = (key: string) => {
    const answer = answerOf(walk, record.item ?? {}, getOwn(value, key), [...path, key]);
    return answer && { ...answer, key: shortened(key) };
  };
  return rowsAnswer(record, keys, rowOf);
}

function sectionAnswer(walk: Walk, section: Outline, value: unknown, path: Path, tag?: string) {
  // Conditions may ask about a secret, so they read the answer as it was given.
  const fields = shownFields(section.schema ?? [], path.reduce(getOwn, walk.visit.input) ?? value);
  const parts = fields
    .filter(({ name, hidden, sameAs, type }) => !hidden && !sameAs && !(name === tag && type === 'constant'))
    .flatMap((field) => answerOf(walk, field, getOwn(value, field.name), [...path, field.name]) ?? []);
  const rest = section.rest && recordAnswer(walk, section.rest, value, otherKeysOf(section, value), path);
  if (rest) parts.push(rest);
  return parts.length ? ({ kind: 'fields', field: outlineOf(section), parts } as const) : undefined;
}

function unionAnswer(walk: Walk, union: Outline, value: unknown, path: Path): FieldAnswer | undefined {
  const branches = (union.branches ?? []).map((branch) => resolved(branch, walk.bodies));
  const index = branchFor(union, branches, value, walk.bodies);
  const branch = branches[index];
  if (!branch) return valueAnswer(union, value, undefined);
  if (!branch.schema && !branch.label)
    return answerOf(walk, { ...branch, ...outlineOf(union), type: branch.type }, value, path);
  const part = branch.schema
    ? sectionAnswer(walk, branch, value, path, tagIn(union, branch)?.name)
    : branch.type === 'constant'
      ? undefined
      : answerOf(walk, { unit: union.unit, ...branch }, value, path);
  return { kind: 'branch', field: withBranches(union, branches), index, part };
}

function listAnswer(walk: Walk, list: Outline, items: unknown[], path: Path, confirmed: Option[] | undefined) {
  const isChoice = list.type === 'multi_select' || !!confirmed || !!readSelector(list)[1].options;
  if (isChoice && items.length && items.every(isJsonScalar)) {
    const values = items.slice(0, MAX_ROWS) as OptionValue[];
    const field = withChosen(list, values, confirmed);
    return { kind: 'choices', field, values, more: items.length - values.length } as const;
  }
  const { item = {}, fixedRows = 0 } = list;
  const rowOf = (value: unknown, at: number) => {
    const kind = (fixedRows && item.branches?.[Math.min(at, fixedRows)]) || item;
    const answer = answerOf(walk, list.items?.[at] ?? kind, value, [...path, at]);
    // A fixed row goes by its title, as a record's does by its key.
    return answer && at < fixedRows && answer.field.label ? { ...answer, key: answer.field.label } : answer;
  };
  return rowsAnswer(list, items, rowOf);
}

/** Undefined where the field was left empty. */
function answerOf(walk: Walk, described: Outline, given: unknown, path: Path): FieldAnswer | undefined {
  const field = resolved(described, walk.bodies);
  const place = JSON.stringify(path);
  // A box that was left alone says "no".
  const value = given === undefined ? (defaultOf(field) ?? (field.type === 'boolean' ? false : undefined)) : given;
  const isSecret =
    isSecretReference(value) || walk.visit.secrets?.includes(place) || (isMasked(field) && !field.schema);
  const isBlank = (value ?? '') === '';
  if (isSecret) {
    const isSet = given === undefined ? field.secretSet : !isBlank;
    return isSet ? { kind: 'secret', field: outlineOf(field) } : undefined;
  }
  if (field.type === 'expandable' && (isDict(value) || (value === undefined && field.required)))
    return sectionAnswer(walk, field, value, path);
  const confirmed = walk.visit.labels?.[place];
  if (isBlank) {
    const chosen = withChosen(field, [value], confirmed);
    return chosen.options ? { kind: 'value', field: chosen, value } : undefined;
  }
  if (field.type === 'file' || field.format === 'data-url')
    return { kind: 'file', field: outlineOf(field), name: shortened(heldFile(value).name ?? '') };
  if (field.type === 'union') return unionAnswer(walk, field, value, path);
  if (field.type === 'record' && isDict(value))
    return recordAnswer(walk, field, value, otherKeysOf({ schema: [] }, value), path);
  const hasRows = ['list', 'tuple', 'multi_select'].includes(`${field.type}`) && readSelector(field)[0] !== 'color_rgb';
  if (hasRows && Array.isArray(value)) return listAnswer(walk, field, value, path, confirmed);
  return valueAnswer(field, value, confirmed);
}

/** What a review says of a form's answer. */
export function describeAnswer(node: Node, visit: Visit, customSerializer: SerializeOptions['customSerializer']) {
  // The form was drawn without its malformed parts, too.
  const { root, bodies } = readDescriptors(serializeNode(node, { customSerializer }), () => {});
  return {
    hasFields: !root.schema || !!root.rest || root.schema.some((field: Descriptor) => !field.hidden),
    answer: answerOf({ bodies, visit }, root, shownPartOf(node, visit.input), []),
  };
}
