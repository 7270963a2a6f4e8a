import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type $ZodType, toJSONSchema } from 'zod/v4/core';
import { SchemaError } from '../../../core/src/errors/invalid.js';
import { type Converted, convertStandard } from '../json-schema/from/from-standard.js';

export { fromStandard } from '../json-schema/from/from-standard.js';

// Only users of Zod 3 need this package, and fromZod is synchronous, so it is looked for now.
const zod3 = await import('zod-to-json-schema').catch(() => undefined);

/**
 * JSON Schema has no word for a trim or a change of case, nor for a pattern's flags. The limits that it states beside
 * those would refuse what Zod accepts, so the browser is not given them.
 */
function dropUnsure(json: Record<string, unknown>, changesText: boolean, patterns: (RegExp | undefined)[]): void {
  if (changesText) for (const name of ['minLength', 'maxLength', 'format']) delete json[name];
  if (changesText || patterns.some((pattern) => /[ims]/.test(pattern?.flags ?? ''))) {
    delete json.pattern;
    delete json.allOf;
  }
}

const ofZod4 = (schema: $ZodType) =>
  toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const checks =
        zodSchema._zod.def.checks?.map((check) => check._zod.def as { check: string; pattern?: RegExp }) ?? [];
      if (jsonSchema.type !== 'string') return;
      dropUnsure(
        jsonSchema,
        checks.some(({ check }) => check === 'overwrite'),
        checks.map(({ pattern }) => pattern),
      );
    },
  });

function ofZod3(schema: unknown) {
  if (!zod3) throw new SchemaError('fromZod() needs the package zod-to-json-schema for a Zod 3 schema');
  return zod3.zodToJsonSchema(schema as never, {
    effectStrategy: 'input',
    pipeStrategy: 'input',
    postProcess(json, definition) {
      const { typeName, checks = [] } = definition as {
        typeName?: string;
        checks?: { kind: string; regex?: RegExp }[];
      };
      if (json && typeName === 'ZodString') {
        dropUnsure(
          json,
          checks.some(({ kind }) => /^(trim|to\w+Case)$/.test(kind)),
          checks.map(({ regex }) => regex),
        );
      }
      return json;
    },
  });
}

/** Converts a schema of Zod 3 or 4. The form shows its input side, and its refinements and transforms still run. */
export function fromZod<S extends StandardSchemaV1>(schema: S): Converted<S> {
  if (schema?.['~standard']?.vendor !== 'zod') throw new SchemaError('fromZod() takes a Zod schema');
  return convertStandard(schema, '_zod' in schema ? ofZod4(schema as unknown as $ZodType) : ofZod3(schema));
}
