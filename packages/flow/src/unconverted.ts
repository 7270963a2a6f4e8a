// A Zod schema that was not converted validates an answer from code, but gives a browser no field to show.
import { type Schema, SchemaError } from '../../core/src/index.js';
import { createSchema, isRule } from '../../core/src/internal.js';
import { isZod } from '../../serialize/src/internal.js';
import type { FormStep } from './steps.js';

const unconverted = new WeakSet<Schema>();
const reported = new WeakSet<FormStep>();

/** The schema of what a step gives as its `schema`. */
export function asSchema(definition: unknown): Schema {
  if (isRule(definition) && definition.kind === 'schema') return definition as Schema;
  const schema = createSchema(definition, {});
  if (isZod(definition)) unconverted.add(schema);
  return schema;
}

/** Tells of each such step once, unless a custom serializer looks inside its schema. */
export function reportUnconverted(step: FormStep, schema: Schema, onFault: (error: Error) => void): void {
  if (!unconverted.has(schema) || step.customSerializer || reported.has(step)) return;
  reported.add(step);
  onFault(
    new SchemaError("a Zod schema shows no fields until it is converted: use fromZod(schema), from 'fieldwright/zod'"),
  );
}
