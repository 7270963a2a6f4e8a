import type { Schema } from '../../../core/src/index.js';
import { isRule } from '../../../core/src/internal.js';
import type { Descriptor, Field, SerializeOptions } from '../../../serialize/src/index.js';
import { describeForForm } from '../../../serialize/src/internal.js';
import { type AnyField, REFUSES } from './field.js';

/** What a form is made from: one of `schema` and `fields`. */
export interface Source extends Pick<SerializeOptions, 'customSerializer'> {
  schema?: Schema | undefined;
  fields?: readonly Field[] | Descriptor | undefined;
}

export function descriptorsOf({ schema, fields, customSerializer }: Source): readonly Field[] | Descriptor {
  if (!schema && fields) return fields;
  if (!isRule(schema))
    throw new TypeError('A form needs `fields`, or a `schema` from v.schema(), fromZod() or fromJsonSchema().');
  // The schema binds itself, so the form needs none of the engine.
  return describeForForm(schema['~bind']({ path: [], lazies: new Map() }), {
    customSerializer,
    onBranch(branch: AnyField, node) {
      branch[REFUSES] = (value) => schema['~refuses'](node, value);
    },
  });
}
