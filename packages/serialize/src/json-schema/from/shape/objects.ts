import { all, type Definition, dict } from '../../../../../core/src/index.js';
import { bind, defineComposite, type Extra, lenient, fieldsOf as namesIn } from '../../../../../core/src/internal.js';
import {
  type Document,
  keyword,
  type Part,
  partsOfKey,
  propertiesOf,
  requiredOf,
  type Subschema,
} from '../document/document.js';
import { decisiveKeywords } from '../document/keywords.js';
import { isPattern } from '../document/patterns.js';
import { annotationsOf, orderOf } from './annotations.js';
import { conditionalsOf } from './clauses.js';
import { rowShape } from './lists.js';
import { type Property, propertyMarker } from './property.js';
import { patternRule, pipeline, sizeRule } from './scalars.js';
import type { Shaper } from './shaper.js';
import { below, stakesIn } from './stakes.js';

type Entry = [key: Definition, value: Definition];

const withExtra = (definition: Definition, extra: Extra): Definition =>
  defineComposite('schema', {}, (scope) => {
    const node = bind(definition, { ...scope, extra });
    return { children: [node], run: node.run };
  });

/** The subschemas for the keys that no property or pattern names. */
const otherValuesOf = (flat: Subschema[]): Part[] =>
  flat.flatMap((part) => part.additionalProperties ?? part.unevaluatedProperties ?? []);

const saysSomething = (part: Part) => typeof part === 'object' && decisiveKeywords(part).length > 0;

/** Patterns cannot be joined where two give a group the same name, or one refers to a group by its number. */
function keyRule(patterns: string[]): Definition {
  const joined = patterns.map((pattern) => `(?:${pattern})`).join('|');
  return isPattern(joined) && !/\\\d/.test(joined) ? patternRule(joined) : String;
}

/** The one kind of row for the keys that have no field, where the object has rows. */
function rowsOf(flat: Subschema[], hasFields: boolean, shaper: Shaper): Entry | undefined {
  const others = otherValuesOf(flat);
  const isClosed = others.includes(false);
  const patterns = flat
    .flatMap((part) => Object.entries(part.patternProperties ?? {}))
    .filter(([, part]) => part !== false);
  // Beside fields, `true` says no more than the default does. Without fields, there would be nothing to fill in.
  const takesAnyKey = !isClosed && (others.some(saysSomething) || !hasFields);
  if (!patterns.length && !takesAnyKey) return undefined;

  const values = patterns.map(([, part]) => [part]);
  if (takesAnyKey && (others.some(saysSomething) || !patterns.length)) values.push(others);
  const distinct = new Map(values.map((parts) => [shaper.keyOf(parts), parts]));
  const key = takesAnyKey
    ? shaper.shapeOf([{ type: 'string' }, ...flat.map((part) => part.propertyNames)], [...shaper.path, '*'])
    : keyRule(patterns.map(([pattern]) => pattern));
  // Wrapped, because a bare string would be a fixed key.
  return [all(key), rowShape(shaper, [...distinct.values()], () => '*')];
}

/** `unevaluatedProperties` lets a key pass that an `if` has looked at, so a closed object needs a field for it. */
function admittedByIf(document: Document, flat: Subschema[]): Iterable<string> {
  if (keyword(flat, 'unevaluatedProperties') !== false) return [];
  const tests = below(document, flat).map((part) => part.if);
  return propertiesOf(below(document, tests)).keys();
}

/** The properties that get a field: those with an `order` by that, and then the rest as they were written. */
function fieldsOf(flat: Subschema[], tags: readonly string[], { document }: Shaper): Property[] {
  const declared = propertiesOf(flat);
  const needed = requiredOf(flat);
  const conditionals = conditionalsOf(document, flat);
  const stakeOf = stakesIn(document, flat);
  // A pattern holds for the properties that fit it too.
  const patterned = flat.flatMap(({ patternProperties }) => (patternProperties ? [{ patternProperties }] : []));
  const withPatterns = (own: Part[], name: string) =>
    patterned.length ? [...own, ...patterned.flatMap((part) => partsOfKey(part, name))] : own;
  const isClosed = otherValuesOf(flat).includes(false);
  const isAsked = (name: string) => {
    const conditional = conditionals.get(name);
    return !conditional?.forbiddenWhen.length || conditional.definitions.length || conditional.requiredWhen.length;
  };
  const names = new Set([
    ...declared.keys(),
    ...[...conditionals.keys()].filter(isAsked),
    ...needed,
    ...admittedByIf(document, flat),
  ]);
  const conditions = [...declared.values()].map((parts) => annotationsOf(document, parts).visible ?? true);
  const watched = new Set(namesIn(conditions));
  const fields = [...names].map((name) => {
    const fallbackParts = declared.has(name) ? [] : flat.flatMap((part) => partsOfKey(part, name));
    const isRequired = needed.includes(name);
    const conditional = conditionals.get(name);
    const own = declared.get(name);
    // A closed object drops what its conditions hide, so a key that a pattern admits must always be shown.
    const isAdmitted = isClosed && withPatterns([], name).length > 0;
    const undeclared = isRequired || isAdmitted ? fallbackParts : undefined;
    const parts = own ? withPatterns(own, name) : undeclared;
    const order = orderOf(document, parts ?? conditional?.definitions[0]?.parts ?? []) ?? Number.MAX_VALUE;
    return {
      name,
      parts,
      isRequired,
      isTag: tags.includes(name),
      conditional,
      fallbackParts,
      order,
      stake: stakeOf(name),
      isWatched: watched.has(name),
    };
  });
  return fields
    .filter(({ parts, fallbackParts }) => !(parts ?? fallbackParts).includes(false))
    .sort((a, b) => a.order - b.order);
}

/** The shape of an object. `tags` are its constant keys that pick it among branches. */
export function objectShape(flat: Subschema[], shaper: Shaper, tags: readonly string[] = []): Definition {
  const fields = fieldsOf(flat, tags, shaper);
  const names = new Set(fields.map(({ name }) => name));
  const entries = fields.map((field): Entry => [field.name, propertyMarker(field, names, shaper)]);
  const others = otherValuesOf(flat);
  const isStripped = shaper.stripsByDefault && !others.length && keyword(flat, 'properties');
  const rows = isStripped ? undefined : rowsOf(flat, fields.length > 0, shaper);
  const isOpen = !isStripped && !others.includes(false);
  if (!rows || fields.length) return withExtra(dict(rows ? [...entries, rows] : entries), isOpen ? 'allow' : 'prevent');

  // A key that fits no pattern may hold anything, so the rows cannot be judged by the patterns' schemas.
  const isLoose = isOpen && flat.some((part) => part.patternProperties) && !others.some(saysSomething);
  const [key, value] = rows;
  return withExtra(pipeline(dict([[key, isLoose ? lenient(value) : value]]), sizeRule(flat, 'Properties')), 'prevent');
}
