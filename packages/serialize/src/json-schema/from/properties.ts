import type { Condition } from '../../../../core/src/dict/condition.js';
import { dict } from '../../../../core/src/dict/dict.js';
import { optional, required } from '../../../../core/src/dict/markers.js';
import { lenient } from '../../../../core/src/dict/remove.js';
import type { Definition } from '../../../../core/src/types/rules.js';
import { type Document, flatten, keyword, type Part, type Subschema } from './document.js';
import { choicesOf, type Shaper } from './shape.js';
import { isValid } from './verdict.js';

export const hasProperties = (flat: Subschema[]): boolean =>
  flat.some((part) => Object.keys(part.properties ?? {}).length);

/** The subschemas of each property, in the order of their first mention. */
export function propertiesOf(flat: Subschema[]): Map<string, Part[]> {
  const properties = new Map<string, Part[]>();
  for (const [name, part] of flat.flatMap((each) => Object.entries(each.properties ?? {}))) {
    properties.set(name, [...(properties.get(name) ?? []), part]);
  }
  return properties;
}

const requiredOf = (flat: Subschema[]) => flat.flatMap((part) => part.required ?? []);

/** The condition under which a subschema holds, where it asks only for given values of the object's own fields. */
function conditionOf(
  document: Document,
  test: Part,
  fields: ReadonlyMap<string, unknown>,
  only?: string,
): Condition | undefined {
  const flat = flatten(document, [test]);
  const isPlain =
    only ||
    flat.every((part) => Object.keys(part).every((name) => /^(properties|required|type|\$ref|allOf)$/.test(name)));
  const needed = only ? [only] : requiredOf(flat);
  const properties = propertiesOf(flat);
  const conditions = [...new Set(only ? needed : [...properties.keys(), ...needed])].map(
    (field): Condition | undefined => {
      const choices = choicesOf(document, flatten(document, properties.get(field) ?? []));
      if (!fields.has(field) || (!choices && properties.has(field))) return undefined;
      if (!choices) return { field, operator: 'exists' };
      const matches: Condition = { field, operator: 'in', value: [...choices.keys()] };
      // A property that is absent passes any schema.
      return needed.includes(field)
        ? matches
        : { condition: 'or', conditions: [matches, { field, operator: 'not_exists' }] };
    },
  );
  return isPlain && typeof test === 'object' && conditions.every(Boolean) ? (conditions as Condition[]) : undefined;
}

/** The subschemas that hold only sometimes, each with its condition where a form can follow that. */
function* conditionalsOf(
  document: Document,
  flat: Subschema[],
  fields: ReadonlyMap<string, unknown>,
): Generator<[Part | undefined, Condition | undefined]> {
  for (const part of flat) {
    if (part.if !== undefined) {
      const condition = conditionOf(document, part.if, fields);
      yield [part.then, condition];
      yield [part.else, condition && { condition: 'not', conditions: [condition] }];
    }
    for (const [field, dependent] of Object.entries({ ...part.dependencies, ...part.dependentSchemas })) {
      if (Array.isArray(dependent)) continue;
      yield [dependent, fields.has(field) ? { field, operator: 'exists' } : undefined];
      for (const branch of keyword(flatten(document, [dependent]), 'oneOf') ?? [])
        yield [branch, conditionOf(document, branch, fields, field)];
    }
    for (const branch of [...(part.oneOf ?? []), ...(part.anyOf ?? [])]) yield [branch, undefined];
  }
}

const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Whether the value, a branch of it or its items are secret. Properties further in say so for themselves. */
function holdsSecret(document: Document, flat: Subschema[]): boolean {
  const found = new Set(flat);
  for (const part of found) {
    if (part.writeOnly === true || part.format === 'password') return true;
    const inner = [part.anyOf, part.oneOf, part.items, part.prefixItems, part.additionalProperties].flat() as (
      | Part
      | undefined
    )[];
    for (const each of flatten(document, inner)) found.add(each);
  }
  return false;
}

/** JSON Schema lets a default be invalid, and then it is no use. */
export function defaultOf(document: Document, parts: Part[]): unknown {
  const fallback = keyword(flatten(document, parts), 'default');
  return fallback !== undefined && parts.every((part) => isValid(document, part, fallback)) ? fallback : undefined;
}

function optionsOf(document: Document, parts: Part[]) {
  const flat = flatten(document, parts);
  // A nullable field keeps its notes in the branch that is not null.
  const branches = (keyword(flat, 'anyOf') ?? []).filter((branch) => branch.type !== 'null');
  const noted = branches.length === 1 ? [...flat, ...flatten(document, branches)] : flat;
  return {
    label: textOf(keyword(noted, 'title')),
    help: textOf(keyword(noted, 'description')),
    secret: holdsSecret(document, flat) || undefined,
    default: defaultOf(document, parts) as never,
  };
}

/** The dict for an object's properties, with those of its `then`, `else` and dependencies shown when they apply. */
export function propertiesShape(flat: Subschema[], { document, shapeOf }: Shaper): Definition {
  const fields = propertiesOf(flat);
  const needed = requiredOf(flat);
  const entries = [...fields]
    .filter(([, parts]) => !parts.includes(false))
    .map(([name, parts]): [string, Definition] => [
      name,
      (needed.includes(name) ? required : optional)(shapeOf(parts), optionsOf(document, parts)),
    ]);

  const shown = new Map(entries);
  const conditionals = new Map<string, { parts: Part[]; visible: Condition | undefined; isRequired: boolean }[]>();
  for (const [part, visible] of conditionalsOf(document, flat, shown)) {
    const inner = flatten(document, [part]);
    for (const [name, parts] of propertiesOf(inner)) {
      if (!fields.has(name))
        conditionals.set(name, [
          ...(conditionals.get(name) ?? []),
          { parts, visible, isRequired: requiredOf(inner).includes(name) },
        ]);
    }
  }
  for (const [name, cases] of conditionals) {
    const [{ parts, isRequired }] = cases as [(typeof cases)[number]];
    const conditions = cases.flatMap(({ visible }) => (visible === undefined ? [] : [visible]));
    const visible: Condition | undefined =
      conditions.length === cases.length ? { condition: 'or', conditions } : undefined;
    const isSure = visible && cases.length === 1;
    const options = { ...optionsOf(document, parts), visible };
    entries.push([
      name,
      (isSure && isRequired ? required : optional)(isSure ? shapeOf(parts) : lenient(shapeOf(parts)), options),
    ]);
  }
  return dict(entries);
}
