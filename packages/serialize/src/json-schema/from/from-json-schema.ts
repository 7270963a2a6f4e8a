import type { Schema } from '../../../../core/src/index.js';
import {
  type Context,
  FAILED,
  fail,
  failTooDeep,
  findNonJson,
  getOwn,
  isPlainObject,
  MAX_DEPTH,
} from '../../../../core/src/internal.js';
import { describedSchema } from './described.js';
import { forValue } from './document/document.js';
import { OverBudget } from './document/effort.js';
import { readDocument } from './document/read-document.js';
import { fillDefaults } from './judge/defaults.js';
import { explain } from './judge/explain.js';
import { describesFile, fileErrors, withFileErrors } from './judge/files.js';
import { isValid } from './judge/verdict.js';
import { longestList } from './longest-list.js';
import { shapeOfDocument } from './shape/shape.js';
import type { Hints } from './shape/shaper.js';

export interface FromJsonSchemaOptions {
  /** Whether `format` refuses values. The default is true, except in 2019-09 and 2020-12, which say otherwise. */
  assertFormats?: boolean;
  /** Other schemas by their URI, for `$ref`. Nothing is ever fetched. */
  documents?: Readonly<Record<string, object | boolean>>;
  /** Gives marker options for a property, for a document that you cannot edit. They shape the form, not the verdict. */
  hints?: Hints;
}

/** The validator compares each item with every other. */
const MAX_UNIQUE_ITEMS = 5000;

function withoutHoles(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => withoutHoles(item ?? null));
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutHoles(item)]))
    : value;
}

/**
 * A schema from a JSON Schema of draft 4 to 2020-12. It gives the document's verdict, and fills in defaults. What it
 * could not enforce throws `SchemaError` with the keyword's path.
 */
export function fromJsonSchema<T = unknown>(
  jsonSchema: object | boolean,
  { assertFormats, documents, hints }: FromJsonSchemaOptions = {},
): Schema<T> {
  const document = readDocument(jsonSchema, { assertFormats, documents });
  const parts = [...document.sources.keys()];
  const hasUnique = parts.some((part) => part.uniqueItems);
  const hasFiles = assertFormats !== false && parts.some(describesFile);
  const hasDefaults = parts.some((part) => part.default !== undefined);

  const judge = (input: unknown, context: Context): unknown => {
    const stray = findNonJson(input);
    if (stray && stray.length >= MAX_DEPTH) return failTooDeep(context);
    if (stray) {
      context.errors.push({ code: 'type', path: stray, params: { expected: 'JSON' }, message: 'must be JSON' });
      // A form's blank row is undefined, and the person is to hear of the other errors at once.
      const isBlankRow = stray.length > 0 && stray.reduce(getOwn, input) === undefined;
      if (isBlankRow) judge(withoutHoles(input), context);
      return FAILED;
    }
    if (hasUnique && longestList(input) > MAX_UNIQUE_ITEMS) {
      return fail(context, 'too_large', { max: MAX_UNIQUE_ITEMS }, `has a list of more than ${MAX_UNIQUE_ITEMS} items`);
    }
    const text = JSON.stringify(input);
    const value = JSON.parse(text);
    const judging = forValue(document, text.length);
    const ofFiles = hasFiles ? fileErrors(forValue(document, text.length), [document.root], value) : [];
    const errors = withFileErrors(explain(judging, document.root, value), ofFiles);
    for (const error of errors) context.errors.push(error);
    if (errors.length) return FAILED;
    if (!hasDefaults) return value;
    fillDefaults(judging, [document.root], value);
    // A default may clash with a rule across properties, and must not turn a valid value into an invalid one.
    return isValid(forValue(document, text.length), document.root, value) ? value : JSON.parse(text);
  };

  return describedSchema(shapeOfDocument(document, { hints }), (input, context) => {
    try {
      return judge(input, context);
    } catch (error) {
      if (error instanceof OverBudget) return fail(context, 'too_large', {}, 'takes too many steps to check');
      // The validator overflows the stack on a great many errors, and cannot name a key that is not Unicode.
      if (error instanceof RangeError) return fail(context, 'too_large', {}, 'is too large to check');
      if (error instanceof URIError)
        return fail(context, 'key', { reason: 'type' }, 'has a key that is not valid Unicode');
      throw error;
    }
  });
}
