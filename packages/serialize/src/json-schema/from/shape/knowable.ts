// A form does not hold all of a stored value: the server keeps back secrets, and keys that have no field.
import type { ValueTest } from '../../../descriptor.js';
import { type Document, type Part, propertiesOf } from '../document/document.js';
import { annotationsOf, holdsObject } from './annotations.js';
import { below } from './stakes.js';

/** Whether a form can answer a question about the property that these subschemas define, or about a part of it. */
export function isKnowable(document: Document, parts: Part[], question: ValueTest, depth = 1): boolean {
  const { at, is, fits, has } = question;
  const name = at[depth];
  const isAboutContent = name !== undefined || !!(is ?? fits ?? has);
  // A form knows that one of the object's own secrets is there, and no more.
  if (annotationsOf(document, parts).secret) return depth === 1 && !isAboutContent;
  if (!isAboutContent) return true;
  const fields = propertiesOf(below(document, parts));
  if (name === undefined) {
    const countsKeys = fields.size > 0 && (fits?.lengthMin ?? fits?.lengthMax) !== undefined;
    return !countsKeys && !is?.some(holdsObject);
  }
  // An object that names no property has a row for each of its keys.
  const inner = fields.size ? fields.get(name) : [];
  return !!inner && isKnowable(document, inner, question, depth + 1);
}
