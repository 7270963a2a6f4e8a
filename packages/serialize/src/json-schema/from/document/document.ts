import type { Schema as Subschema } from '@cfworker/json-schema';
import { type Path, SchemaError } from '../../../../../core/src/index.js';
import { isDict } from '../../../../../core/src/internal.js';
import { Effort } from './effort.js';
import { subschemasOf } from './keywords.js';

export type { Subschema };
export type Part = Subschema | boolean;

/** A JSON Schema of any draft, and all that it refers to, rewritten in the keywords of 2020-12. */
export interface Document {
  root: Part;
  /** What each reference points at, by its `__absolute_ref__`. */
  lookup: Record<string, Part>;
  /** Every subschema that can take part in a verdict, with the one that its author wrote. */
  sources: ReadonlyMap<Subschema, Readonly<Record<string, unknown>>>;
  effort: Effort;
  /** While a shape is made: counts the subschemas that are looked at, and throws once they are too many. */
  spend?: ((steps: number) => void) | undefined;
}

/** The document for the work on one value, of so many characters as JSON. Nothing that it has judged may change. */
export const forValue = (document: Document, size: number): Document => ({
  ...document,
  effort: new Effort(document.lookup, size),
  spend: undefined,
});

export const unsupported = (message: string, path: Path): SchemaError =>
  new SchemaError(`JSON Schema: ${message}`, path);

export const nestedTooDeeply = (): SchemaError => unsupported('its references are nested too deeply', []);

export const targetOf = ({ lookup }: Document, part: Subschema): Part | undefined => lookup[`${part.__absolute_ref__}`];

/** The subschemas that all hold wherever these do: themselves, what they refer to, and their `allOf`, in that order. */
export function flatten(document: Document, parts: readonly (Part | undefined)[]): Subschema[] {
  document.spend?.(1);
  const first = parts[0];
  // Most subschemas stand alone, and a large document has thousands.
  if (parts.length === 1 && typeof first === 'object' && first.$ref === undefined && !first.allOf) return [first];
  const found = new Set<Subschema>();
  const waiting = [...parts].reverse();
  while (waiting.length) {
    const part = waiting.pop();
    if (typeof part !== 'object' || found.has(part)) continue;
    found.add(part);
    waiting.push(...[...(part.allOf ?? [])].reverse(), targetOf(document, part));
  }
  document.spend?.(found.size);
  return [...found];
}

/** Whether references lead from one of these subschemas back to it. */
export function containsItself(document: Document, parts: readonly Part[]): boolean {
  const innerOf = (part: Subschema) =>
    [targetOf(document, part), ...subschemasOf(part).map(([inner]) => inner)].filter(isDict) as Subschema[];
  const found = new Set(parts.flatMap((part) => (typeof part === 'object' ? innerOf(part) : [])));
  for (const part of found) for (const inner of innerOf(part)) found.add(inner);
  document.spend?.(found.size);
  return parts.some((part) => found.has(part as Subschema));
}

/** Remembers what is worked out for a piece of a document. A weak entry for each piece would burden the collector. */
export function oncePer<Piece extends object, Result>(workOut: (document: Document, piece: Piece) => Result) {
  const byDocument = new WeakMap<Document['lookup'], Map<Piece, Result>>();
  return (document: Document, piece: Piece): Result => {
    let known = byDocument.get(document.lookup);
    if (!known) {
      known = new Map();
      byDocument.set(document.lookup, known);
    }
    if (!known.has(piece)) known.set(piece, workOut(document, piece));
    return known.get(piece) as Result;
  };
}

/** The first value that any of the subschemas gives a keyword. */
export function keyword<K extends string>(flat: readonly Subschema[], name: K): Subschema[K] | undefined {
  for (const part of flat) if (part[name] !== undefined) return part[name];
  return undefined;
}

/** The `format` that was written, also where it is only an annotation. */
export const formatOf = (flat: readonly Subschema[]): unknown => keyword(flat, 'writtenFormat');

export const requiredOf = (flat: readonly Subschema[]): string[] => flat.flatMap((part) => part.required ?? []);

export const hasProperties = (flat: readonly Subschema[]): boolean =>
  flat.some((part) => Object.keys(part.properties ?? {}).length);

/** The subschemas of each property, in the order of their first mention. */
export function propertiesOf(flat: readonly Subschema[]): Map<string, Part[]> {
  const properties = new Map<string, Part[]>();
  for (const { properties: own } of flat) {
    for (const name of Object.keys(own ?? {})) {
      const part = own?.[name] as Part;
      const parts = properties.get(name);
      if (parts) parts.push(part);
      else properties.set(name, [part]);
    }
  }
  return properties;
}

/** What must hold once a key is there. A list of names is given as a subschema that requires them. */
export function dependenciesOf(part: Subschema): [name: string, dependent: Part][] {
  const maps: Record<string, Part | string[]>[] = [
    part.dependencies ?? {},
    part.dependentRequired ?? {},
    part.dependentSchemas ?? {},
  ];
  return maps
    .flatMap((map) => Object.entries(map))
    .map(([name, dependent]) => [name, Array.isArray(dependent) ? { required: dependent } : dependent]);
}

/** The subschemas that one subschema has for the value of a key. */
export function partsOfKey(part: Subschema, name: string): Part[] {
  const { properties = {}, patternProperties = {}, additionalProperties } = part;
  const named = Object.hasOwn(properties, name) ? [properties[name] as Part] : [];
  const matched = Object.entries(patternProperties).filter(([pattern]) => new RegExp(pattern, 'u').test(name));
  const parts = [...named, ...matched.map(([, inner]) => inner)];
  return parts.length || additionalProperties === undefined ? parts : [additionalProperties];
}

/** The subschema that one subschema has for an item of a list. */
export const partOfItem = (part: Subschema, index: number): Part | undefined =>
  part.prefixItems?.[index] ?? (part.items as Part | undefined);
