import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type $ZodCheck, type $ZodType, regexes, toJSONSchema } from 'zod/v4/core';
import { SchemaError } from '../../../core/src/index.js';
import { type Converted, convertStandard } from '../json-schema/from/from-standard.js';
import { correctZod3, correctZod4, type Zod3Check } from './corrections.js';

export { fromStandard } from '../json-schema/from/from-standard.js';

interface ZodLike {
  safeParse(value: unknown): { data?: unknown; error?: { issues: StandardSchemaV1.Issue[] } };
}

// Only users of Zod 3 need this package, and fromZod is synchronous, so it is looked for now.
const zod3 = await import('zod-to-json-schema').catch(() => undefined);

/**
 * JSON Schema has no word for a change of the value, such as a trim, nor for a pattern's flags. The limits that it
 * states beside those would refuse what Zod accepts, so the browser is not given them.
 */
function dropUnsure(json: Record<string, unknown>, changesValue: boolean, patterns: (RegExp | undefined)[]): void {
  const hasFlags = patterns.some((pattern) => /[ims]/.test(pattern?.flags ?? ''));
  for (const name of Object.keys(json)) {
    const isLimit = /^((min|max)(Length|Items|imum)|exclusiveM..imum|format)$/.test(name);
    if (
      (changesValue && isLimit) ||
      ((changesValue || hasFlags) && json.type === 'string' && /^(pattern|allOf)$/.test(name))
    )
      delete json[name];
  }
}

const ofZod4 = (schema: $ZodType) =>
  toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      correctZod4({ zodSchema, jsonSchema });
      const definition = zodSchema._zod.def as { type: string; in?: $ZodType; checks?: $ZodCheck[] };
      const checks = definition.checks?.map((check) => check._zod.def as { check: string; pattern?: RegExp }) ?? [];
      const isMended = definition.type === 'catch' || definition.in?._zod.def.type === 'transform';
      dropUnsure(
        jsonSchema,
        isMended || checks.some(({ check }) => check === 'overwrite'),
        checks.map(({ pattern }) => pattern),
      );
      // An address of the author's own pattern may be one that our rule refuses.
      if (jsonSchema.format === 'email' && jsonSchema.pattern && jsonSchema.pattern !== regexes.email.source)
        delete jsonSchema.format;
    },
  });

function ofZod3(schema: unknown) {
  if (!zod3) throw new SchemaError('fromZod() needs the package zod-to-json-schema for a Zod 3 schema');
  return zod3.zodToJsonSchema(schema as never, {
    effectStrategy: 'input',
    pipeStrategy: 'input',
    postProcess(json, definition) {
      const {
        typeName,
        effect,
        checks = [],
      } = definition as { typeName?: string; effect?: { type: string }; checks?: Zod3Check[] };
      const isMended = typeName === 'ZodCatch' || effect?.type === 'preprocess';
      if (json) correctZod3(json, checks);
      if (json)
        dropUnsure(
          json,
          isMended || checks.some(({ kind }) => /^(trim|to\w+Case)$/.test(kind)),
          checks.map(({ regex }) => regex),
        );
      return json;
    },
  });
}

/** Converts a schema of Zod 3 or 4. The form shows its input side, and its refinements and transforms still run. */
export function fromZod<S extends StandardSchemaV1>(schema: S): Converted<S> {
  if (schema?.['~standard']?.vendor !== 'zod') throw new SchemaError('fromZod() takes a Zod schema');
  const jsonSchema = '_zod' in schema ? ofZod4(schema as unknown as $ZodType) : ofZod3(schema);
  // Zod's own `validate` answers an exception by trying again asynchronously, which would hide it.
  const validate = (value: unknown) => {
    const { data, error } = (schema as unknown as ZodLike).safeParse(value);
    return error ? { issues: error.issues } : { value: data };
  };
  return convertStandard({ '~standard': { ...schema['~standard'], validate } }, jsonSchema) as Converted<S>;
}
