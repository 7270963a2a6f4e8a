// A form submits the defaults that it shows. Here is where that could turn a valid object into an invalid one.
import {
  type Document,
  dependenciesOf,
  flatten,
  type Part,
  propertiesOf,
  requiredOf,
  type Subschema,
} from '../document/document.js';

export interface Stake {
  /** Being given may break a rule that no form follows. */
  isExcluded?: boolean;
  /** Being given may set off another rule. */
  isTested?: boolean;
  /** A rule counts it as given whatever it holds, so a control that is emptied must take the key out. */
  countsWhenBlank?: boolean;
}

const RULES = [
  'oneOf',
  'anyOf',
  'not',
  'if',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'minProperties',
  'maxProperties',
];

export const hasRulesAcrossKeys = (flat: Subschema[]): boolean =>
  flat.some((part) => RULES.some((name) => part[name] !== undefined));

/** The subschemas that apply to the same value below these, under whatever condition. */
export function below(document: Document, parts: (Part | undefined)[]): Subschema[] {
  const found = new Set(flatten(document, parts));
  for (const part of found) {
    const inner = [part.oneOf ?? [], part.anyOf ?? [], part.not, part.if, part.then, part.else].flat();
    for (const each of flatten(document, [...inner, ...dependenciesOf(part).map(([, dependent]) => dependent)]))
      found.add(each);
  }
  return [...found];
}

/** What is at stake in giving each key of an object. */
export function stakesIn(document: Document, flat: Subschema[]): (name: string) => Stake {
  if (!hasRulesAcrossKeys(flat)) return () => ({});
  if (flat.some((part) => part.maxProperties !== undefined)) return () => ({ isExcluded: true, countsWhenBlank: true });
  const all = below(document, flat);
  const negated = below(
    document,
    all.map((part) => part.not),
  );
  const excluded = new Set([
    ...requiredOf(
      below(
        document,
        flat.flatMap((part) => part.oneOf ?? []),
      ),
    ),
    ...requiredOf(negated),
  ]);
  const conditional = all.filter((part) => !flat.includes(part));
  const dependedOn = all.flatMap((part) => dependenciesOf(part).map(([name]) => name));
  const read = propertiesOf(conditional);
  const tested = new Set([...requiredOf(conditional), ...read.keys(), ...dependedOn]);
  const counted = new Set([
    ...excluded,
    ...dependedOn,
    ...requiredOf(
      below(
        document,
        all.map((part) => part.if),
      ),
    ),
  ]);
  return (name) => ({
    isExcluded: excluded.has(name),
    isTested: tested.has(name),
    countsWhenBlank: counted.has(name) && !read.has(name),
  });
}
