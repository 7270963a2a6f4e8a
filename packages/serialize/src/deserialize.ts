import { type Path, type Schema, SchemaError } from '../../core/src/index.js';
import { createSchema } from '../../core/src/internal.js';
import type { Descriptor, Field } from './descriptor.js';
import { definitionReader } from './read/definitions.js';
import { causeOf } from './read/malformed.js';
import { readDescriptors } from './read/read-descriptors.js';
import { ALL_DEMANDS } from './read/rule-demands.js';

function refuseMalformed(path: Path, holder?: Descriptor): never {
  throw new SchemaError(`malformed descriptor: ${causeOf(path, holder)}`, path);
}

/**
 * Builds a schema from descriptors, ours or another backend's. It ignores unknown keys and accepts any value for an
 * unknown type. Malformed descriptors throw `SchemaError` with their path.
 */
export function deserialize(fields: readonly Field[]): Schema<Record<string, unknown>>;
export function deserialize(fields: readonly Field[] | Descriptor): Schema;
export function deserialize(fields: readonly Field[] | Descriptor): Schema {
  const { root, bodies } = readDescriptors(fields, refuseMalformed, ALL_DEMANDS);
  return createSchema(definitionReader(bodies)(root), {});
}
