// A reconfigured entry keeps the keys that its schema accepts and no form has a field for. They never leave the server.

import type { Path, Schema } from '../../../core/src/index.js';
import { getOwn, isEqual, toNode } from '../../../core/src/internal.js';
import {
  dictsFor,
  nodesOfKey,
  restoreStored,
  type Unseen,
  unseenKeys,
  withAllSecrets,
  withholdSecrets,
} from '../../../serialize/src/internal.js';
import type { FormStep } from '../steps.js';
import { verdictOn } from './verdict.js';
import { contextOf, isSchemaMaker, type OpenFlow, prefillOf, type Question, schemaOf } from './view.js';

const formsOf = ({ flow }: OpenFlow) =>
  Object.entries(flow.steps).filter(
    (entry): entry is [string, FormStep] => entry[1].kind === 'form' && !!entry[1].schema,
  );

/**
 * Where several forms are prefilled from one entry, what one has no field for may be another's. In its input, the old
 * value would undo that other answer as soon as the two are merged, so such keys wait for `withUnasked`.
 */
function unseenFor(open: OpenFlow, { suggested }: Question): Unseen {
  if (!open.entry) return 'none';
  return formsOf(open).length > 1 && isEqual(suggested, open.entry.data) ? 'nested' : 'all';
}

function restoring({ schema, suggested }: Question, given: unknown, unseen: Unseen, keepsSections = false) {
  const node = toNode(schema);
  const whole = restoreStored(node, withAllSecrets(node, given, suggested), suggested, unseen, keepsSections);
  return withholdSecrets(node, given, whole, suggested);
}

const restored = (...args: Parameters<typeof restoring>) => restoring(...args).input;

/** The stored secrets that what was typed does not get back, and the input that is left. */
export const withheldFrom = (open: OpenFlow, question: Question, typed: unknown) =>
  restoring(question, typed, unseenFor(open, question));

/** What was typed, with all that the server holds for it: stored secrets, read-only values and keys without a field. */
export const draftFrom = (open: OpenFlow, question: Question, typed: unknown): unknown =>
  restored(question, typed, unseenFor(open, question));

/** The same for an answer. A key without a field is dropped where it is refused, since no one could mend it. */
export async function completed(open: OpenFlow, question: Question, given: unknown): Promise<unknown> {
  const whole = draftFrom(open, question, given);
  if (!open.entry) return whole;
  const withSections = restored(question, given, unseenFor(open, question), true);
  if (!isEqual(withSections, whole) && !(await errorsOf(question.schema, withSections)).length) return withSections;
  const bare = restored(question, given, 'none');
  const errors = isEqual(whole, bare) ? [] : await errorsOf(question.schema, whole);
  if (!errors.length) return whole;
  for (const { path } of errors) {
    const size = path.findIndex((_, at) => path.slice(0, at + 1).reduce(getOwn, bare) === undefined);
    if (size >= 0) Reflect.deleteProperty(Object(path.slice(0, size).reduce(getOwn, whole)), `${path[size]}`);
  }
  return (await errorsOf(question.schema, whole)).length ? bare : whole;
}

async function errorsOf(schema: Schema, input: unknown): Promise<{ path: Path }[]> {
  try {
    const { issues = [] } = await verdictOn(schema, structuredClone(input));
    return issues;
  } catch {
    // The submit runs the schema again, and reports what it throws.
    return [{ path: [] }];
  }
}

/** The data for a reconfigured entry, with the old keys that a form on the way accepted and no form asks for. */
export async function withUnasked(open: OpenFlow, data: object): Promise<object> {
  const { entry, document } = open;
  const forms = formsOf(open);
  if (!entry || forms.length < 2 || Object.keys(entry.data).every((name) => Object.hasOwn(data, name))) return data;

  const visits = [...document.history, document];
  const accepted = new Set<string>();
  const asked = new Set<string>();
  for (const [name, step] of forms) {
    const visit = visits.findLast((each) => each.step === name);
    // A schema that is made from the state can only be made for a state that its step has had.
    if (!visit && isSchemaMaker(step)) continue;
    const context = contextOf({ ...open, document: { ...document, state: visit?.state ?? {} } });
    const dicts = dictsFor([toNode(await schemaOf(step, context))], undefined);
    for (const key of Object.keys(entry.data)) if (nodesOfKey(dicts, key).length) asked.add(key);
    if (visit && isEqual(await prefillOf(step, context), entry.data))
      for (const key of unseenKeys(dicts, entry.data)) accepted.add(key);
  }
  const kept = Object.entries(entry.data).filter(
    ([key]) => accepted.has(key) && !asked.has(key) && !Object.hasOwn(data, key),
  );
  return { ...data, ...Object.fromEntries(kept) };
}
