import { dereference, type Schema as Subschema } from '@cfworker/json-schema';
import { type Path, SchemaError } from '../../../../core/src/errors/invalid.js';
import { findNonJson } from '../../../../core/src/values/json.js';
import { isDict } from '../../../../core/src/values/shape.js';

export type { Subschema };
export type Part = Subschema | boolean;

/** A copy of a JSON Schema, with its references resolved. */
export interface Document {
  root: Part;
  /** Undefined where the document names no draft. It may then use the keywords of both. */
  draft: '7' | '2020-12' | undefined;
  lookup: Record<string, Part>;
}

/** No reference may resolve against the address of the page that happens to run this. */
const BASE = 'https://schema.invalid/';

export function draftOf(uri: unknown): Document['draft'] {
  if (/^https?:\/\/json-schema\.org\/draft-07\/schema#?$/.test(`${uri}`)) return '7';
  return /^https?:\/\/json-schema\.org\/draft\/2020-12\/schema#?$/.test(`${uri}`) ? '2020-12' : undefined;
}

export const unsupported = (message: string, path: Path): SchemaError =>
  new SchemaError(`JSON Schema: ${message}`, path);

export function readDocument(given: unknown): Document {
  const stray = findNonJson(given);
  if (stray) throw unsupported('is not JSON, or is cyclic', stray);
  if (typeof given !== 'boolean' && !isDict(given)) throw unsupported('must be an object or a boolean', []);
  const root: Part = JSON.parse(JSON.stringify(given));
  try {
    const lookup = dereference(root, Object.create(null), new URL(BASE));
    return { root, draft: draftOf((root as Subschema).$schema), lookup };
  } catch (error) {
    throw unsupported(`an $id or $ref cannot be read: ${(error as Error).message}`, []);
  }
}

/** What a subschema's `$ref` points at, if that is in the document. */
export const targetOf = ({ lookup }: Document, part: Subschema): Part | undefined => lookup[`${part.__absolute_ref__}`];

/** The subschemas that all hold wherever these do: themselves, what they refer to, and their `allOf`. */
export function flatten(document: Document, parts: readonly (Part | undefined)[]): Subschema[] {
  const found = new Set(parts);
  const flat: Subschema[] = [];
  for (const part of found) {
    if (typeof part !== 'object') continue;
    if (part.$ref !== undefined) found.add(targetOf(document, part));
    // Draft 7 ignores whatever stands beside a reference, but a title there is still worth showing.
    if (part.$ref !== undefined && document.draft === '7')
      flat.push({ title: part.title, description: part.description });
    else {
      flat.push(part);
      for (const inner of part.allOf ?? []) found.add(inner);
    }
  }
  return flat;
}

/** The first value that any of the subschemas gives a keyword. */
export const keyword = <K extends string>(flat: readonly Subschema[], name: K): Subschema[K] | undefined =>
  flat.find((part) => part[name] !== undefined)?.[name];
