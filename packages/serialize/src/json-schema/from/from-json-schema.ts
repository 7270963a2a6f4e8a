import { type Context, FAILED, MAX_DEPTH, type Node } from '../../../../core/src/engine/node.js';
import { fail, failTooDeep } from '../../../../core/src/engine/report.js';
import type { ValidationError } from '../../../../core/src/errors/invalid.js';
import { validate } from '../../../../core/src/schema.js';
import type { Schema } from '../../../../core/src/types/schema.js';
import { findNonJson } from '../../../../core/src/values/json.js';
import { getOwn, isDict, setOwn } from '../../../../core/src/values/shape.js';
import { audit } from './audit.js';
import { describedSchema } from './described.js';
import { type Document, flatten, type Part, readDocument } from './document.js';
import { defaultOf, propertiesOf } from './properties.js';
import { shapeOfDocument } from './shape.js';
import { errorsOf, isValid } from './verdict.js';

export interface FromJsonSchemaOptions {
  /** Whether `format` refuses values. The default is true, except where `$schema` names 2020-12, which says otherwise. */
  assertFormats?: boolean;
}

/** The validator compares each item with every other. */
const MAX_UNIQUE_ITEMS = 5000;
/** Past this much JSON, the validator stops at its first error, since it has no limit of its own. */
const MAX_FULL_REPORT = 50_000;

const longestList = (value: unknown): number =>
  typeof value === 'object' && value
    ? Object.values(value).reduce(
        (most: number, item) => Math.max(most, longestList(item)),
        Array.isArray(value) ? value.length : 0,
      )
    : 0;

/** Fills in the valid defaults of absent properties, in place. */
function fillDefaults(document: Document, parts: (Part | undefined)[], value: unknown): void {
  if (typeof value !== 'object' || !value) return;
  const flat = flatten(document, parts);
  if (Array.isArray(value)) {
    const items = flat.flatMap((part) => (part.prefixItems || Array.isArray(part.items) ? [] : [part.items]));
    for (const item of value) fillDefaults(document, items, item);
  } else if (isDict(value)) {
    for (const [name, inner] of propertiesOf(flat)) {
      if (getOwn(value, name) !== undefined) {
        fillDefaults(document, inner, value[name]);
        continue;
      }
      const fallback = defaultOf(document, inner);
      if (fallback !== undefined) setOwn(value, name, structuredClone(fallback));
    }
  }
}

/** Our own rules say best what is wrong. The validator's errors cover the places that they do not. */
function explain(document: Document, shape: Node, value: unknown, stopsEarly: boolean): ValidationError[] {
  const result = validate(shape, value);
  const errors = result.success ? [] : result.errors;
  const covered = new Set(
    errors.flatMap(({ path }) =>
      Array.from({ length: path.length + 1 }, (_, size) => JSON.stringify(path.slice(0, size))),
    ),
  );
  for (const error of errorsOf(document, value, stopsEarly)) {
    if (covered.size < covered.add(JSON.stringify(error.path)).size) errors.push(error);
  }
  return errors.length ? errors : [{ code: 'invalid', path: [], params: {}, message: 'does not fit the schema' }];
}

/**
 * A schema from a JSON Schema of draft 7 or 2020-12. It gives the document's verdict, and fills in defaults. What it
 * could not enforce throws `SchemaError` with the keyword's path, and nothing is ever fetched.
 */
export function fromJsonSchema<T = unknown>(
  jsonSchema: object | boolean,
  { assertFormats }: FromJsonSchemaOptions = {},
): Schema<T> {
  const document = readDocument(jsonSchema);
  const parts = audit(document);
  const keepsFormats = assertFormats ?? document.draft !== '2020-12';
  // No draft defines `url`, and the validator's test for it takes exponential time.
  for (const part of parts)
    if (part.format !== 'password' && (!keepsFormats || part.format === 'url' || `${part.format}` in {}))
      delete part.format;
  const hasUnique = parts.some((part) => part.uniqueItems);
  const hasDefaults = parts.some((part) => part.default !== undefined);

  const judge = (shape: Node, input: unknown, context: Context) => {
    const stray = findNonJson(input);
    if (stray && stray.length >= MAX_DEPTH) return failTooDeep(context);
    if (stray)
      return (
        context.errors.push({ code: 'type', path: stray, params: { expected: 'JSON' }, message: 'must be JSON' }) &&
        FAILED
      );
    if (hasUnique && longestList(input) > MAX_UNIQUE_ITEMS) {
      return fail(context, 'too_large', { max: MAX_UNIQUE_ITEMS }, `has a list of more than ${MAX_UNIQUE_ITEMS} items`);
    }
    const text = JSON.stringify(input);
    const value = JSON.parse(text);
    if (!isValid(document, document.root, value)) {
      for (const error of explain(document, shape, value, text.length > MAX_FULL_REPORT)) context.errors.push(error);
      return FAILED;
    }
    if (!hasDefaults) return value;
    fillDefaults(document, [document.root], value);
    // A default may clash with a rule across properties, and must not turn a valid value into an invalid one.
    return isValid(document, document.root, value) ? value : JSON.parse(text);
  };

  return describedSchema(shapeOfDocument(document), (shape) => (input, context) => {
    try {
      return judge(shape, input, context);
    } catch (error) {
      // The validator overflows the stack on a great many errors, and cannot name a key that is not Unicode.
      if (error instanceof RangeError) return fail(context, 'too_large', {}, 'is too large to check');
      if (error instanceof URIError)
        return fail(context, 'key', { reason: 'type' }, 'has a key that is not valid Unicode');
      throw error;
    }
  });
}
