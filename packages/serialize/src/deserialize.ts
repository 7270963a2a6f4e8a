import { createSchema } from '../../core/src/schema.js';
import type { Schema } from '../../core/src/types/schema.js';
import type { Descriptor, Field } from './descriptor.js';
import { checkDescriptors } from './read/check-descriptors.js';
import { definitionReader } from './read/definitions.js';
import { asDescriptor } from './read/field-facts.js';

/**
 * Builds a schema from descriptors, ours or another backend's. It ignores unknown keys and accepts any value for an
 * unknown type. Malformed descriptors throw `SchemaError` with their path.
 */
export function deserialize(fields: readonly Field[]): Schema<Record<string, unknown>>;
export function deserialize(fields: readonly Field[] | Descriptor): Schema;
export function deserialize(fields: readonly Field[] | Descriptor): Schema {
  return createSchema(definitionReader(checkDescriptors(fields as Field[]))(asDescriptor(fields)), {});
}
