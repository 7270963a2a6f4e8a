// Asks for every text that a form could show, also in the rows, branches and cases that it does not open with.
import type { Field, Serialized } from '../../../serialize/src/index.js';
import { choicesOf, inCase, readDescriptors, readOptions, readSelector } from '../../../serialize/src/internal.js';
import { bareModel } from '../store/bare-model.js';
import { createChild, createField } from '../store/create.js';
import { listErrors } from '../store/errors.js';
import { type AnyField, type FieldState, lineOf } from '../store/field.js';
import { tagOf } from '../store/structures/union.js';
import { isConcealed } from '../store/traits.js';
import { branchesOf } from '../texts/branch-titles.js';
import { errorText } from '../texts/error-texts.js';
import { labelOf, optionName } from '../texts/field-texts.js';
import { humanize } from '../texts/texts.js';
import type { Probe } from './probe.js';

/** Definitions that refer to each other can have more paths than could ever be listed. */
const MAX_FIELDS = 50_000;

function partsOf({ descriptor, rules }: FieldState): AnyField[] {
  if (!rules.structure || descriptor.type === 'any') return [];
  const { schema = [], items = [], branches = [], key, item, rest } = descriptor;
  const cases = schema.flatMap((field) => field.cases?.map((each) => inCase(field, each)) ?? []);
  return [...schema, ...cases, ...items, ...branches, key, item, rest].filter((part) => !!part);
}

function optionsIn(field: FieldState): (readonly [value: unknown, label: string])[] {
  const { descriptor } = field;
  if (!field.branches) return readOptions(descriptor.options ?? readSelector(descriptor)[1].options);
  return branchesOf(field).flatMap((branch) =>
    (choicesOf(tagOf(descriptor, branch) ?? branch) ?? []).map((choice): [unknown, string] => [
      choice,
      branch.label ?? humanize(`${choice}`),
    ]),
  );
}

function probeField(field: FieldState, probe: Probe): void {
  const { schema, messages = {} } = field.descriptor;
  // A section has its label beside those of its fields, which is the first place that is tried.
  probe((texts) => labelOf(field, texts), schema ? 0 : -1);
  for (const [value, label] of optionsIn(field))
    if (typeof value === 'string' && /\p{L}/u.test(label)) probe((texts) => optionName(field, texts, value) ?? label);
  probeErrors(Object.values(messages), probe);
}

const isRepeated = ({ type, id }: AnyField, parent: FieldState) =>
  type === 'ref' && lineOf(parent).some(({ described }) => described.id === id);

export function probeFields(fields: readonly Field[] | Serialized, probe: Probe): void {
  const { root, bodies } = readDescriptors(fields, () => {});
  let count = 0;
  function visit(field: FieldState): void {
    if (++count > MAX_FIELDS) throw new RangeError(`missingStrings() takes forms of at most ${MAX_FIELDS} fields.`);
    if (isConcealed(field)) return;
    probeField(field, probe);
    for (const part of partsOf(field)) {
      const isEndless = isRepeated(part, field);
      const child = createChild(field, part, undefined, !isEndless);
      if (isEndless) probeField(child, probe);
      else visit(child);
    }
  }
  visit(createField(bareModel(bodies), undefined, root, undefined, true));
}

/** Takes keys, or errors in either of their forms. */
export function probeErrors(errors: unknown, probe: Probe): void {
  for (const { path: _, ...problem } of listErrors(errors))
    probe((texts) => errorText(problem, createField(bareModel(), undefined, {}, undefined), texts));
}
