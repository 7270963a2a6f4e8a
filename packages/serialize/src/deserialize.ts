import { type Path, type Schema, SchemaError } from '../../core/src/index.js';
import { createSchema } from '../../core/src/internal.js';
import type { Descriptor, Field } from './descriptor.js';
import { definitionReader } from './read/definitions.js';
import { causeOf } from './read/malformed.js';
import { type ReadDescriptors, readDescriptors } from './read/read-descriptors.js';
import { ALL_DEMANDS } from './read/rule-demands.js';
import { withoutStrayNames } from './read/stray-names.js';

const warnOfStray = (field: string, name: string) =>
  console.warn(`Fieldwright: a rule of the descriptor "${field}" names "${name}", and no field beside it is so named.`);

const warnOfMalformed = (path: Path, holder?: Descriptor) =>
  console.warn(`Fieldwright: the malformed descriptor at ${path.join('.')} is left out: ${causeOf(path, holder)}`);

function refuseMalformed(path: Path, holder?: Descriptor): never {
  throw new SchemaError(`malformed descriptor: ${causeOf(path, holder)}`, path);
}

/** The schema for a form, which a rule that names a missing field must not cost all its other checks. */
export function schemaOf(drawn: ReadDescriptors): Schema {
  const { root, bodies } = readDescriptors(drawn.root, warnOfMalformed, ALL_DEMANDS);
  return createSchema(definitionReader(bodies, (fields) => withoutStrayNames(fields, warnOfStray))(root), {});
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
