import { getOwn, isDict, setOwn } from '../../../../../core/src/internal.js';
import {
  type Document,
  flatten,
  keyword,
  type Part,
  partOfItem,
  partsOfKey,
  propertiesOf,
} from '../document/document.js';
import { isValid, partsInForce } from './verdict.js';

/** JSON Schema lets a default be invalid, and then it is no use. */
export function defaultOf(document: Document, parts: readonly Part[]): unknown {
  const fallback = keyword(flatten(document, parts), 'default');
  return fallback !== undefined && parts.every((part) => isValid(document, part, fallback)) ? fallback : undefined;
}

/** Fills in the valid defaults of absent properties, in place. */
export function fillDefaults(document: Document, parts: readonly (Part | undefined)[], value: unknown): void {
  if (!parts.length || typeof value !== 'object' || !value) return;
  const flat = partsInForce(document, parts, value);
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries())
      fillDefaults(
        document,
        flat.flatMap((part) => partOfItem(part, index) ?? []),
        item,
      );
  } else if (isDict(value)) {
    for (const [name, item] of Object.entries(value))
      fillDefaults(
        document,
        flat.flatMap((part) => partsOfKey(part, name)),
        item,
      );
    for (const [name, inner] of propertiesOf(flat)) {
      const fallback = getOwn(value, name) === undefined ? defaultOf(document, inner) : undefined;
      if (fallback !== undefined) setOwn(value, name, structuredClone(fallback));
    }
  }
}
