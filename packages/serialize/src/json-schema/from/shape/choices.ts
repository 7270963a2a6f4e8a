import { isOptionValue } from '../../../describe/leaves.js';
import { type Document, flatten, oncePer, type Part, type Subschema } from '../document/document.js';
import { isValid } from '../judge/verdict.js';
import { titleOf } from './annotations.js';

/** The values that are allowed, each with its title where it has one. */
export type Choices = Map<unknown, string>;

const listedBy = (part: Subschema): unknown[] | undefined => ('const' in part ? [part.const] : part.enum);

function ownChoices(part: Subschema): Choices | undefined {
  const values = listedBy(part);
  const titles: unknown = part.enumNames ?? part['x-enumNames'] ?? part.enumItemLabels;
  if (!values?.every(isOptionValue)) return undefined;
  const titleAt = (index: number) => Array.isArray(titles) && typeof titles[index] !== 'object' && titles[index];
  return new Map(values.map((value, index) => [value, `${titleAt(index) || value}`]));
}

function listBranches(document: Document, branches: Part[]): Choices | undefined {
  const choices: Choices = new Map();
  for (const branch of branches) {
    const flat = flatten(document, [branch]);
    const inner = choicesOf(document, flat);
    if (!inner) return undefined;
    for (const [value, name] of inner) choices.set(value, (inner.size === 1 && titleOf(flat)) || name);
  }
  return choices.size ? choices : undefined;
}

const choicesOfBranches = oncePer(listBranches);

function branchChoices(document: Document, { oneOf, anyOf }: Subschema): Choices | undefined {
  const branches = oneOf ?? anyOf;
  return branches && choicesOfBranches(document, branches);
}

function commonChoices(document: Document, flat: Subschema[]): Choices | undefined {
  const lists = flat.flatMap((part) => [ownChoices(part), branchChoices(document, part)]).filter((list) => !!list);
  const [first] = lists;
  if (!first) return undefined;
  const limits = flat.filter(({ type, not }) => type || not).map(({ type, not }) => ({ type, not }));
  const isAllowed = (value: unknown) =>
    lists.every((list) => list.has(value)) && limits.every((limit) => isValid(document, limit, value));
  const nameOf = (value: unknown) =>
    lists.map((list) => list.get(value)).find((name) => name !== `${value}`) ?? `${value}`;
  const choices: Choices = new Map();
  first.forEach((name, value) => {
    if (isAllowed(value)) choices.set(value, lists.length > 1 ? nameOf(value) : name);
  });
  return choices;
}

const mayList = (part: Subschema) => 'const' in part || part.enum || part.oneOf || part.anyOf;

const choicesOfOne = oncePer<Subschema, Choices | undefined>((document, part) => commonChoices(document, [part]));

/** The values that all of the subschemas allow, with their titles, where they can be listed. */
export function choicesOf(document: Document, flat: Subschema[]): Choices | undefined {
  if (!flat.some(mayList)) return undefined;
  return flat[0] && flat.length === 1 ? choicesOfOne(document, flat[0]) : commonChoices(document, flat);
}

/** The one value that the subschemas allow, in a list; an empty list where they allow more. */
export function constantOf(document: Document, flat: Subschema[]): unknown[] {
  const choices = choicesOf(document, flat);
  return choices?.size === 1 ? [...choices.keys()] : [];
}
