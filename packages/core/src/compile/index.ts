import { toNode } from '../engine/bind.js';
import { asStandard, createSchema } from '../schema.js';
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
  const shortcut = shortcutOf(toNode(compiled), compiled.safeParse);
  if (shortcut) {
    compiled.safeParse = shortcut;
    // A schema with a shortcut calls no other library, so there is nothing to wait for.
    Object.assign(compiled['~standard'], { validate: (input: unknown) => asStandard(shortcut(input)) });
  }
  return compiled as S;
}
