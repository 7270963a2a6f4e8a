import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type Schema, SchemaError } from '../../../../core/src/index.js';
import { FAILED, fail, MAX_ERRORS, type Run, standardNode } from '../../../../core/src/internal.js';
import { type Issue, rewordingOf } from '../../zod/issues.js';
import type { Reading } from '../../zod/reading.js';
import { isZod4 } from '../../zod/v4/nodes.js';
import { readZod4 } from '../../zod/v4/read.js';
import { silence } from '../../zod/validation.js';
import { isZod } from '../../zod/vendor.js';
import { describedSchema } from './described.js';
import { readDocument } from './document/read-document.js';
import { longestList } from './longest-list.js';
import { shapeOfDocument } from './shape/shape.js';

export type Converted<S extends StandardSchemaV1> = Schema<
  StandardSchemaV1.InferOutput<S>,
  StandardSchemaV1.InferInput<S>
>;

/** Asks the original where the caller cannot wait for its answer. */
function askAtOnce(call: () => unknown): unknown {
  const answer = call();
  if (!(answer instanceof Promise)) return answer;
  silence(answer);
  throw new SchemaError(
    "this schema is asynchronous, so parse() and safeParse() cannot run it; use await schema['~standard'].validate(input)",
  );
}

/** Zod passes all issues of a list as arguments, and overflows the stack on some 100,000. On a small value, it is a bug. */
const isOverwhelmed = (error: unknown, value: unknown) =>
  error instanceof RangeError && /call stack/.test(error.message) && longestList(value) > MAX_ERRORS;

/** Runs another library's validation, and words its issues for a person at a form. */
function runOf(validate: Reading['validate']): Run {
  const { run } = standardNode({ '~standard': { version: 1, vendor: 'converted', validate } });
  return (value, context) => {
    const { ask, errors } = context;
    const from = errors.length;
    let issues: readonly Issue[] = [];
    // The node makes one error of each issue, and keeps only its path and message.
    context.ask = (call) => {
      const verdict = (ask ?? askAtOnce)(call) as StandardSchemaV1.Result<unknown>;
      issues = verdict.issues ?? [];
      return verdict;
    };
    try {
      const result = run(value, context);
      if (result !== FAILED) return result;
    } catch (error) {
      if (!isOverwhelmed(error, value)) throw error;
      return fail(context, 'too_large', {}, 'has too many errors to list');
    } finally {
      context.ask = ask;
    }
    for (const [index, error] of errors.slice(from).entries())
      Object.assign(error, rewordingOf(issues[index] ?? error, error, value));
    return FAILED;
  };
}

/** A schema that is described by a JSON Schema of its input, and validated by the original. */
export function convertStandard<S extends StandardSchemaV1>(original: S, reading: Reading): Converted<S> {
  const { jsonSchema, hints, judgeOf, validate } = reading;
  // Through JSON, since a library may leave undefined or hidden keys in its document.
  const document = readDocument(JSON.parse(JSON.stringify(jsonSchema)), { isAdvisory: true, assertFormats: true });
  return describedSchema(
    shapeOfDocument(document, { hints, judgeOf, stripsByDefault: isZod(original) }),
    runOf(validate),
    { sharesMarkers: isZod(original) },
  );
}

/** What a library should do with a rule that JSON Schema has no word for: leave it to the validation. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  arktype: { fallback: ({ base }: { base: unknown }) => base },
  valibot: { errorMode: 'ignore' },
};

function inputJsonOf(schema: object, libraryOptions: Record<string, unknown> | undefined): unknown {
  const converter = (schema as Partial<StandardJSONSchemaV1> | undefined)?.['~standard']?.jsonSchema;
  if (!converter) throw new SchemaError('fromStandard() takes a schema with Standard JSON Schema');
  return converter.input({ target: 'draft-2020-12', libraryOptions });
}

/** Converts a schema of any library that has Standard JSON Schema. Its own rules and transforms still run. */
export function fromStandard<S extends StandardSchemaV1 & StandardJSONSchemaV1>(schema: S): Converted<S> {
  if (isZod4(schema))
    return convertStandard(schema, readZod4(schema, { metaOf: (node) => node.meta?.(), toJsonSchema: inputJsonOf }));
  return convertStandard(schema, {
    jsonSchema: inputJsonOf(schema, LIBRARY_OPTIONS[schema?.['~standard']?.vendor]),
    validate: (value) => schema['~standard'].validate(value),
  });
}
