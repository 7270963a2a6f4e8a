import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type Schema, SchemaError } from '../../../../core/src/index.js';
import { FAILED, getOwn, isDict, standardNode } from '../../../../core/src/internal.js';
import { correctZod4 } from '../../zod/corrections.js';
import { describedSchema } from './described.js';
import { readDocument } from './document/read-document.js';
import { shapeOfDocument } from './shape/shape.js';

export type Converted<S extends StandardSchemaV1> = Schema<
  StandardSchemaV1.InferOutput<S>,
  StandardSchemaV1.InferInput<S>
>;

/** A schema that is described by a JSON Schema of its input, and validated by the original. */
export function convertStandard<S extends StandardSchemaV1>(original: S, jsonSchema: unknown): Converted<S> {
  const { run } = standardNode(original);
  // Through JSON, since a library may leave undefined or hidden keys in its document.
  const document = readDocument(JSON.parse(JSON.stringify(jsonSchema)), { isAdvisory: true, assertFormats: true });
  const shape = shapeOfDocument(document, { stripsByDefault: original['~standard'].vendor === 'zod' });
  return describedSchema(shape, (value, context) => {
    const from = context.errors.length;
    const result = run(value, context);
    for (const error of result === FAILED ? context.errors.slice(from) : []) {
      // "Expected string, received undefined" is no message for a person who has left a field blank.
      const isMissing =
        isDict(error.path.slice(0, -1).reduce(getOwn, value)) && error.path.reduce(getOwn, value) === undefined;
      if (isMissing && /undefined|missing|^Required$/.test(error.message))
        Object.assign(error, { code: 'required', params: {}, message: 'is required' });
    }
    return result;
  });
}

/** What a library should do with a rule that JSON Schema has no word for: leave it to the validation. */
const LIBRARY_OPTIONS: Record<string, Record<string, unknown> | undefined> = {
  arktype: { fallback: ({ base }: { base: unknown }) => base },
  valibot: { errorMode: 'ignore' },
  zod: { unrepresentable: 'any', override: correctZod4 },
};

/** Converts a synchronous schema of any library that has Standard JSON Schema. Its own rules and transforms still run. */
export function fromStandard<S extends StandardSchemaV1 & StandardJSONSchemaV1>(schema: S): Converted<S> {
  const standard: Partial<StandardJSONSchemaV1.Props> | undefined = schema?.['~standard'];
  if (!standard?.jsonSchema) throw new SchemaError('fromStandard() takes a schema with Standard JSON Schema');
  return convertStandard(
    schema,
    standard.jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[`${standard.vendor}`] }),
  );
}
