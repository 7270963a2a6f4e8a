import { toNode } from '../engine/bind.js';
import { createSchema } from '../schema.js';
import type { Schema } from '../types/schema.js';
import { shortcutOf } from './shortcut.js';
import { optimize } from './walk.js';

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
export function compile<S extends Schema>(schema: S): S {
  if (!canGenerate()) return schema;
  const compiled = createSchema(schema.definition, { ...schema.params, optimize });
  compiled.safeParse = shortcutOf(toNode(compiled), compiled.safeParse) ?? compiled.safeParse;
  return compiled as S;
}
