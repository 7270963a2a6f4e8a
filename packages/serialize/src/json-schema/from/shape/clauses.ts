// What an object's `if`s, dependencies and leftover branches say about each of its properties, and when.
import type { Test, ValueTest } from '../../../descriptor.js';
import {
  type Document,
  dependenciesOf,
  flatten,
  type Part,
  propertiesOf,
  requiredOf,
  type Subschema,
} from '../document/document.js';
import { choicesOf } from './choices.js';
import { isKnowable } from './knowable.js';
import { ALWAYS, joined, leavesOf, negated, testOf } from './tests.js';

/** Subschemas that hold only sometimes. Without `when`, a form cannot tell when. */
interface Clause {
  flat: Subschema[];
  when: Test | undefined;
}

/** What the clauses say about one property. */
export interface Conditional {
  definitions: { parts: Part[]; when: Test | undefined }[];
  requiredWhen: Test[];
  forbiddenWhen: Test[];
  /** A clause that the form cannot follow forbids it. */
  mayBeForbidden?: boolean;
}

const both = (outer: Test | undefined, inner: Test | undefined) => outer && inner && joined('and', [outer, inner]);

/** The part of a branch that picks it: its choices for keys that are asked for outside it. */
function selectorOf(document: Document, branch: Part, outside: ReadonlySet<string>): Subschema | undefined {
  const picking = [...propertiesOf(flatten(document, [branch]))].filter(
    ([name, parts]) => outside.has(name) && choicesOf(document, flatten(document, parts)),
  );
  const properties = Object.fromEntries(picking.map(([name, parts]) => [name, { allOf: parts as Subschema[] }]));
  return picking.length ? { properties, required: Object.keys(properties) } : undefined;
}

const hasClauses = (part: Subschema) =>
  (part.if ?? part.oneOf ?? part.anyOf) !== undefined || dependenciesOf(part).length > 0;

function* clausesOf(document: Document, { flat, when }: Clause, around: Subschema[]): Generator<Clause> {
  if (!flat.some(hasClauses)) return;
  const inForce = [...around, ...flat];
  const needed = requiredOf(inForce);
  const properties = propertiesOf(inForce);
  const outside = new Set(properties.keys());
  const canAnswer = (question: ValueTest) => isKnowable(document, properties.get(question.at[0] ?? '') ?? [], question);
  const below = function* (part: Part | undefined, test: Test | undefined) {
    const clause = {
      flat: flatten(document, [part]),
      when: test && leavesOf(test).every(canAnswer) ? both(when, test) : undefined,
    };
    if (!clause.flat.length) return;
    yield clause;
    yield* clausesOf(document, clause, inForce);
  };

  for (const part of flat) {
    if (part.if !== undefined) {
      const test = testOf(document, part.if, { needed, properties });
      yield* below(part.then, test);
      yield* below(part.else, test && negated(test));
    }
    for (const [name, dependent] of dependenciesOf(part)) yield* below(dependent, { at: [name] });
    for (const branch of [...(part.oneOf ?? []), ...(part.anyOf ?? [])]) {
      const selector = selectorOf(document, branch, outside);
      yield* below(branch, selector && testOf(document, selector, { needed, properties }));
    }
  }
}

/** The keys that `not: { required: [key] }`, or a choice of those, rules out. */
function ruledOut(document: Document, negation: Part | undefined): string[] {
  const [only, ...more] = flatten(document, [negation]);
  const demands = Object.keys(only ?? {}).filter((name) => name !== 'type');
  if (!only || more.length || demands.length !== 1) return [];
  return only.required?.length === 1
    ? only.required
    : (only.anyOf ?? []).flatMap((branch) => ruledOut(document, branch));
}

/** What holds only sometimes for each property of an object, in the order of their first mention. */
export function conditionalsOf(document: Document, base: Subschema[]): Map<string, Conditional> {
  const found = new Map<string, Conditional>();
  const tested = new Set<string>();
  const inDoubt = new Set<string>();
  const of = (name: string) => {
    if (!found.has(name)) found.set(name, { definitions: [], requiredWhen: [], forbiddenWhen: [] });
    return found.get(name) as Conditional;
  };

  for (const { flat, when } of clausesOf(document, { flat: base, when: ALWAYS }, [])) {
    const picking = new Set(when && leavesOf(when).flatMap(({ at, is }) => (is && at.length === 1 ? at : [])));
    const forbidden = flat.flatMap((part) => ruledOut(document, part.not));
    for (const [name, parts] of propertiesOf(flat)) {
      if (parts.includes(false)) forbidden.push(name);
      // A clause often repeats the choice that picks it. Narrowed to that, the choice could never be changed again.
      else if (!picking.has(name)) of(name).definitions.push({ parts, when });
    }
    for (const name of requiredOf(flat).filter((each) => !picking.has(each))) {
      // Mentioned at all, a key gets a field, also where the form cannot tell when it is required.
      of(name).requiredWhen.push(...(when ? [when] : []));
    }
    for (const name of forbidden) {
      if (when) of(name).forbiddenWhen.push(when);
      else inDoubt.add(name);
    }
    for (const { at } of when ? leavesOf(when) : []) if (at[0] !== undefined) tested.add(at[0]);
  }
  // A form can follow a test only where it has a field for the key that is tested.
  for (const name of tested) of(name);
  for (const name of inDoubt) if (found.has(name) || propertiesOf(base).has(name)) of(name).mayBeForbidden = true;
  return found;
}
