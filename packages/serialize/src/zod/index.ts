// Zod 3.25 has `zod/v4/core` too, so this one import resolves whichever major is installed.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type $ZodType, globalRegistry, regexes, toJSONSchema } from 'zod/v4/core';
import { SchemaError } from '../../../core/src/index.js';
import { type Converted, convertStandard } from '../json-schema/from/from-standard.js';
import { isZod3 } from './v3/nodes.js';
import { readZod3 } from './v3/read.js';
import type { Zod4Tools } from './v4/describe.js';
import { isZod4 } from './v4/nodes.js';
import { readZod4 } from './v4/read.js';

export { fromStandard } from '../json-schema/from/from-standard.js';

// Our type of a node names only the parts that are read here, so Zod's own functions need it cast back.
const zod4Tools = (): Zod4Tools => ({
  metaOf: (node) => globalRegistry.get(node as unknown as $ZodType),
  toJsonSchema: (node, options) => toJSONSchema(node as unknown as $ZodType, { ...(options as object), io: 'input' }),
  emailPattern: regexes.email.source,
});

/** Converts a schema of Zod 3 or 4. The form shows its input side, and its refinements and transforms still run. */
export function fromZod<S extends StandardSchemaV1>(schema: S): Converted<S> {
  if (isZod4(schema)) return convertStandard(schema, readZod4(schema, zod4Tools()));
  if (isZod3(schema)) return convertStandard(schema, readZod3(schema));
  throw new SchemaError('fromZod() takes a Zod schema');
}
