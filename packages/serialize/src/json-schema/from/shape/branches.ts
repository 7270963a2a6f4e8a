import {
  type Document,
  flatten,
  formatOf,
  forValue,
  hasProperties,
  keyword,
  type Part,
  propertiesOf,
  requiredOf,
  type Subschema,
} from '../document/document.js';
import { isValid } from '../judge/verdict.js';
import { titleOf } from './annotations.js';
import { choicesOf, constantOf } from './choices.js';
import type { Shaper } from './shaper.js';
import { statedTypes, typesOf } from './types.js';

/** One alternative of a `oneOf` or `anyOf` that the person is to choose among. */
export interface Branch {
  part: Part;
  /** Its own subschemas, without those that all branches share. */
  flat: Subschema[];
  /** Its keys with a constant that picks it. */
  tags: string[];
  /** The value of each of its keys that can have only one. */
  constants: ReadonlyMap<string, unknown>;
  label: string | undefined;
}

function constantsOf(document: Document, flat: Subschema[]): Map<string, unknown> {
  const entries = [...propertiesOf(flat)].flatMap(([name, parts]) =>
    constantOf(document, flatten(document, parts)).map((value) => [name, value] as const),
  );
  return new Map(entries);
}

/** The name under which a branch is defined, such as `Docker` for `#/definitions/docker`. */
function nameOfReference(flat: Subschema[]): string | undefined {
  const name = /\/([^/#]+)$/.exec(keyword(flat, '$ref') ?? '')?.[1] ?? '';
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[-_]+/g, ' ');
  return /\p{L}{3}/u.test(words) && !name.startsWith('__') ? words.charAt(0).toUpperCase() + words.slice(1) : undefined;
}

function readBranches(document: Document, parts: Part[]): Branch[] {
  const read = parts.map((part) => {
    const flat = flatten(document, [part]);
    return { part, flat, constants: constantsOf(document, flat) };
  });
  const titles = read.map(({ flat }) => titleOf(flat));
  return read.map(({ part, flat, constants }, index) => {
    // A constant that is no text, and that one branch alone has, is more likely a switch that may be set.
    const isShared = (name: string) => read.filter((other) => other.constants.has(name)).length > 1;
    const tags = [...constants].flatMap(([name, value]) => (typeof value === 'string' || isShared(name) ? [name] : []));
    const title = titles.indexOf(titles[index]) === titles.lastIndexOf(titles[index]) ? titles[index] : undefined;
    return {
      part,
      flat,
      tags,
      constants,
      label: title ?? (hasProperties(flat) && !tags.length ? nameOfReference(flat) : undefined),
    };
  });
}

/** Whether branches differ in what is asked for. Those that only add demands, such as `required`, do not. */
function isWorthPicking(document: Document, name: string, branches: Branch[], shared: Subschema[]): boolean {
  const [type, ...more] = typesOf(shared);
  const isObjects = !more.length && branches.every(({ flat }) => (typesOf(flat)[0] ?? type) === 'object');
  if (isObjects) {
    // Any of several sets of optional keys is just more optional keys.
    const isMix =
      name === 'anyOf' &&
      branches.every(({ flat, tags }) => !tags.length && !titleOf(flat) && !requiredOf(flat).length);
    const hasOwn = ({ flat }: Branch) =>
      hasProperties(flat) ||
      flat.some((part) => part.oneOf ?? part.anyOf ?? part.additionalProperties ?? part.patternProperties);
    return !(isMix && branches.every(({ flat }) => hasProperties(flat))) && branches.some(hasOwn);
  }
  return branches.some(
    ({ flat }) =>
      statedTypes(flat) ||
      choicesOf(document, flat) ||
      formatOf(flat) ||
      (!type && typesOf(flat).length) ||
      flat.some((part) => part.items ?? part.prefixItems ?? part.oneOf ?? part.anyOf),
  );
}

/** Whether a value is one of this branch. `shared` are the subschemas that all branches have. */
export function testOfBranch({ part, flat }: Branch, shared: Subschema[], { document, judgeOf }: Shaper) {
  // Without its branches, a subschema would find their keys unevaluated.
  const around = shared.filter((each) => (each.unevaluatedProperties ?? each.unevaluatedItems) === undefined);
  return (value: unknown): boolean => {
    const judges = [...flat, ...shared].flatMap((each) => judgeOf?.(each) ?? []);
    if (flat.some((each) => judgeOf?.(each))) return judges.every((holds) => holds(value));
    const text = JSON.stringify(value);
    const [judging, json] = [forValue(document, text.length), JSON.parse(text)];
    return [part, ...around].every((each) => isValid(judging, each, json)) && judges.every((holds) => holds(value));
  };
}

/** To compare the types of two subschemas is a small part of the work on one. */
const COMPARISONS_PER_STEP = 10;

function canBeTyped(document: Document, branch: Part, shared: Subschema[]): boolean {
  document.spend?.(shared.length / COMPARISONS_PER_STEP);
  return branch !== false && statedTypes([...flatten(document, [branch]), ...shared])?.length !== 0;
}

/** Whether the types contradict each other, as they can where conditions meet. Such a value can only be left out. */
export function allowsNoType(document: Document, flat: Subschema[]): boolean {
  if (flat.length < 2) return false;
  const isClosedOff = (branches: Part[] | undefined) => branches?.every((each) => !canBeTyped(document, each, flat));
  return statedTypes(flat)?.length === 0 || flat.some(({ oneOf, anyOf }) => isClosedOff(oneOf) || isClosedOff(anyOf));
}

/** The first choice among the subschemas that needs a picker, with the subschemas that all its branches share. */
export function choiceIn(
  document: Document,
  flat: Subschema[],
): { branches: Branch[]; shared: Subschema[] } | undefined {
  for (const holder of flat) {
    for (const name of ['oneOf', 'anyOf'] as const) {
      const parts = holder[name];
      if (!parts) continue;
      const shared = flat.map((part) => (part === holder ? { ...part, [name]: undefined } : part));
      const possible = parts.filter((part) => canBeTyped(document, part, shared));
      const branches = readBranches(document, possible);
      if (branches.length && isWorthPicking(document, name, branches, shared)) return { branches, shared };
    }
  }
  return undefined;
}
