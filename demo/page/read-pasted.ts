import type { Schema } from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { deserialize, type Field, serialize } from 'fieldwright/serialize';

const MAX_LENGTH = 200_000;

export type Pasted = { kind: string } & ({ fields: Field[] } | { schema: Schema });

/** Reads descriptors, a flow's form step or a JSON Schema. It throws, naming the cause, for anything else. */
export function readPasted(text: string): Pasted {
  if (text.length > MAX_LENGTH) throw new Error(`Paste at most ${MAX_LENGTH} characters.`);
  if (!text.trim()) throw new Error('Paste a list of descriptors or a JSON Schema.');
  // trim() also drops a byte-order mark.
  const value = JSON.parse(text.trim());
  const fields = value?.data_schema ?? value;
  if (Array.isArray(fields)) {
    deserialize(fields);
    return { kind: 'from descriptors', fields };
  }
  const schema = fromJsonSchema(value, { assertFormats: true });
  serialize(schema);
  return { kind: 'from a JSON Schema', schema };
}
