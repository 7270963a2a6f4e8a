// A reconfigured entry keeps the keys that its schema accepts and no form has a field for. They never leave the server.

import type { Path, Schema } from '../../../core/src/index.js';
import { getOwn, isEqual, toNode } from '../../../core/src/internal.js';
import {
  collectSecrets,
  dictsFor,
  nodesOfKey,
  prune,
  restoreStored,
  type Unseen,
  unseenKeys,
  withAllSecrets,
  withholdSecrets,
  withoutAddedDefaults,
} from '../../../serialize/src/internal.js';
import type { Entry, FormStep } from '../steps.js';
import { demandRoomFor } from './answer.js';
import { isEntryData } from './entry-base.js';
import { sideSteps } from './entry-steps.js';
import { ownCopy } from './own-copy.js';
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
  return formsOf(open).length > 1 && isEntryData(open, suggested) ? 'nested' : 'all';
}

function restoring({ schema, suggested }: Question, given: unknown, unseen: Unseen, keepsSections = false) {
  const node = toNode(schema);
  const whole = restoreStored(node, withAllSecrets(node, given, suggested), suggested, unseen, keepsSections);
  return withholdSecrets(node, given, whole, suggested);
}

const restored = (...args: Parameters<typeof restoring>) => restoring(...args).input;

/** What was typed, with all that the server holds for it: stored secrets, read-only values and keys without a field. */
export interface Completion {
  input: unknown;
  /** The stored secrets that it does not get back. */
  withheld: Path[];
}

function completedDraft(open: OpenFlow, question: Question, typed: unknown): Completion {
  const completion = restoring(question, typed, unseenFor(open, question));
  demandRoomFor(question.schema, completion.input);
  return completion;
}

export const draftFrom = (open: OpenFlow, question: Question, typed: unknown): unknown =>
  completedDraft(open, question, typed).input;

export async function completed(open: OpenFlow, question: Question, given: unknown): Promise<Completion> {
  const { input, withheld } = completedDraft(open, question, given);
  return { input: open.entry ? await acceptable(open, question, given, input) : input, withheld };
}

const withoutDefaultsAlong = ({ schema, suggested }: Question, answer: unknown, paths: Path[]) =>
  paths.reduce((value, path) => withoutAddedDefaults([toNode(schema)], value, suggested, path), answer);

/** A form leaves out a default that clashes with a saved value, but cannot see a clash with what only the server holds. */
async function withoutClashingDefaults(question: Question, whole: unknown): Promise<unknown> {
  const { schema, suggested } = question;
  const kept = [...collectSecrets(toNode(schema), suggested)].flatMap(([place, [, secret]]) => {
    const path: Path = JSON.parse(place);
    return isEqual(path.reduce(getOwn, whole), secret) ? [path] : [];
  });
  const bare = withoutDefaultsAlong(question, whole, kept);
  if (bare === whole) return whole;
  const errors = await errorsOf(schema, whole);
  const isAsStored = ({ path }: { path: Path }) =>
    path.length > 0 && isEqual(path.reduce(getOwn, whole), path.reduce(getOwn, suggested));
  return errors.length && errors.every(isAsStored) && !(await errorsOf(schema, bare)).length ? bare : whole;
}

/** A key without a field is dropped from an answer where it is refused, since no one could mend it. */
async function acceptable(open: OpenFlow, question: Question, given: unknown, draft: unknown): Promise<unknown> {
  const { schema, suggested } = question;
  const hasUnseen = prune(toNode(schema), suggested) !== suggested;
  const fuller = hasUnseen ? restored(question, given, unseenFor(open, question), true) : draft;
  if (!isEqual(fuller, draft)) {
    const withSections = await withoutClashingDefaults(question, fuller);
    if (!(await errorsOf(schema, withSections)).length) return withSections;
  }
  const whole = await withoutClashingDefaults(question, draft);
  const bare = restored(question, given, 'none');
  const errors = isEqual(whole, bare) ? [] : await errorsOf(schema, whole);
  if (!errors.length) return whole;
  // What was stored counts for more than a default that the form has added beside it.
  const plain = withoutDefaultsAlong(
    question,
    whole,
    errors.map(({ path }) => path),
  );
  if (plain !== whole && !(await errorsOf(schema, plain)).length) return plain;
  for (const { path } of errors) {
    const size = path.findIndex((_, at) => path.slice(0, at + 1).reduce(getOwn, bare) === undefined);
    if (size >= 0) Reflect.deleteProperty(Object(path.slice(0, size).reduce(getOwn, whole)), `${path[size]}`);
  }
  return (await errorsOf(schema, whole)).length ? bare : whole;
}

async function errorsOf(schema: Schema, input: unknown): Promise<{ path: Path }[]> {
  try {
    const { issues = [] } = await verdictOn(schema, ownCopy(input));
    return issues;
  } catch {
    // The submit runs the schema again, and reports what it throws.
    return [{ path: [] }];
  }
}

/** Each form whose schema can be made, with its dicts and whether the flow has come by it. */
export async function* knownForms(open: OpenFlow) {
  const { document } = open;
  const visits = [...document.history, document];
  for (const [name, step] of formsOf(open)) {
    const visit = visits.findLast((each) => each.step === name);
    // A schema that is made from the state can only be made for a state that its step has had. An entry step has none.
    if (!visit && isSchemaMaker(step) && !open.flow.entrySteps?.includes(name)) continue;
    const context = contextOf({ ...open, document: { ...document, state: visit?.state ?? {} } });
    const schema = await schemaOf(step, context).catch((error) => {
      // It may count on the data that code starts it with, which is no reason for another way through the flow to fail.
      if (visit) throw error;
    });
    if (!schema) continue;
    const node = toNode(schema);
    yield { name, step, context, node, dicts: dictsFor([node], undefined), isVisited: !!visit };
  }
}

/** Those of the keys that a form on the way has a field for. */
export async function askedOnTheWay(open: OpenFlow, keys: string[]): Promise<string[]> {
  const asked = new Set<string>();
  for await (const { dicts, isVisited } of knownForms(open))
    for (const key of keys) if (isVisited && nodesOfKey(dicts, key).length) asked.add(key);
  return [...asked];
}

/** The old keys that the wizard has no field for, and that a form on the way accepts or an entry step asks for. */
async function keptByWizard(open: OpenFlow, entry: Entry, keys: string[]): Promise<string[]> {
  if (formsOf(open).length < 2 && !open.flow.entrySteps?.length) return [];
  const beside = sideSteps(open.flow);
  const accepted = new Set<string>();
  const asked = new Set<string>();
  for await (const { name, step, context, dicts, isVisited } of knownForms(open)) {
    const claims = beside.has(name) && !isVisited ? accepted : asked;
    for (const key of keys) if (nodesOfKey(dicts, key).length) claims.add(key);
    if (isVisited && isEqual(await prefillOf(step, context), entry.data))
      for (const key of unseenKeys(dicts, entry.data)) accepted.add(key);
  }
  return keys.filter((key) => accepted.has(key) && !asked.has(key));
}

/** A flow that began at an entry step has skipped the other forms, and not chosen a way around them. */
async function keptByEntryStep(open: OpenFlow, keys: string[]): Promise<string[]> {
  const asked = await askedOnTheWay(open, keys);
  return keys.filter((key) => !asked.includes(key));
}

/** The data for a reconfigured entry, with the old keys that the person has had no chance to remove. */
export async function withUnasked(open: OpenFlow, data: object): Promise<object> {
  const { entry, document } = open;
  const missing = Object.keys(entry?.data ?? {}).filter((key) => !Object.hasOwn(data, key));
  if (!entry || !missing.length) return data;
  const kept = await (document.entryStep === undefined
    ? keptByWizard(open, entry, missing)
    : keptByEntryStep(open, missing));
  return { ...data, ...Object.fromEntries(kept.map((key) => [key, entry.data[key]])) };
}
