import { SchemaError } from '../../core/src/errors/invalid.js';
import { createSchema } from '../../core/src/schema.js';
import type { Schema } from '../../core/src/types/schema.js';
import type { Descriptor, Field } from './descriptor.js';
import { definitionReader } from './read/definitions.js';
import { type ReadDescriptors, readDescriptors } from './read/read-descriptors.js';

export const schemaOf = ({ root, bodies }: ReadDescriptors): Schema => createSchema(definitionReader(bodies)(root), {});

/**
 * Builds a schema from descriptors, ours or another backend's. It ignores unknown keys and accepts any value for an
 * unknown type. Malformed descriptors throw `SchemaError` with their path.
 */
export function deserialize(fields: readonly Field[]): Schema<Record<string, unknown>>;
export function deserialize(fields: readonly Field[] | Descriptor): Schema;
export function deserialize(fields: readonly Field[] | Descriptor): Schema {
  return schemaOf(
    readDescriptors(fields, (message, path) => {
      throw new SchemaError(`malformed descriptor: ${message}`, path);
    }),
  );
}
