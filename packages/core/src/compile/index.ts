import { createSchema } from '../schema.js';
import type { Schema } from '../types/schema.js';
import { optimize } from './generate.js';

function canGenerate(): boolean {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

/**
 * The same schema, with generated code for its dicts, lists and unions. Results and errors are identical.
 * Where code generation is forbidden, as under a Content Security Policy, it returns the schema as it is.
 */
export const compile = <S extends Schema>(schema: S): S =>
  canGenerate() ? (createSchema(schema.definition, { ...schema.params, optimize }) as S) : schema;
