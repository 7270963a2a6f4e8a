import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { type Definition, type Input, type Output, type Schema, SchemaError } from '../../../../core/src/index.js';
import { MAX_DEPTH, type Node, toNode } from '../../../../core/src/internal.js';
import { toJson } from './convert.js';
import { type JsonSchema, type Omission, omit, type Walk } from './state.js';

export type { JsonSchema, Omission };

const DIALECTS = {
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'openapi-3.1': undefined,
};

export interface ToJsonSchemaOptions {
  /** What the schema accepts (the default), or what it gives. */
  io?: 'input' | 'output';
  /** The default is `draft-2020-12`. */
  target?: keyof typeof DIALECTS;
  /** Where the result will stand in a larger document, such as `#/components/schemas/Tree`. Recursion needs it. */
  at?: string;
  /** Told of each rule that the result does not enforce. Each is also named in a `$comment` at its place. */
  onOmit?(omission: Omission): void;
}

/** A JSON Schema that accepts all that the schema does, and no more unless it reports a rule as left out. */
export function toJsonSchema(
  schema: Definition,
  { io = 'input', target = 'draft-2020-12', at = '#', onOmit }: ToJsonSchemaOptions = {},
): JsonSchema {
  if (!Object.hasOwn(DIALECTS, target))
    throw new SchemaError(`the target must be one of ${Object.keys(DIALECTS).join(', ')}`);
  if (io !== 'input' && io !== 'output') throw new SchemaError('io must be input or output');
  const isDraft7 = target === 'draft-07';
  const home = isDraft7 ? 'definitions' : '$defs';
  const names = new Map<Node, string>();
  const definitions: JsonSchema = {};

  const refer: Walk['refer'] = (node, walk) => {
    if (!names.has(node)) {
      if (walk.path.length > MAX_DEPTH / 4) return omit({}, walk, 'lazy');
      const name = `schema${names.size + 1}`;
      names.set(node, name);
      definitions[name] = toJson(node.children[0], walk).json;
    }
    return { $ref: `${at}/${home}/${names.get(node)}` };
  };

  const omissions: Omission[] = [];
  const { json } = toJson(toNode(schema), { isInput: io === 'input', isDraft7, path: [], omissions, refer });
  for (const omission of omissions) onOmit?.(omission);
  // A copy, so that no part of the result is a part of the schema.
  return structuredClone({
    ...(DIALECTS[target] && { $schema: DIALECTS[target] }),
    ...(json.$ref && isDraft7 ? { allOf: [json] } : json),
    ...(names.size && { [home]: definitions }),
  });
}

/** The same schema with Standard JSON Schema, for tools that ask for it. Bundles that do not call this pay nothing. */
export function withJsonSchema<S extends Schema>(schema: S): S & StandardJSONSchemaV1<Input<S>, Output<S>> {
  const converter =
    (io: 'input' | 'output') =>
    ({ target }: StandardJSONSchemaV1.Options) =>
      toJsonSchema(schema, { io, target: target as keyof typeof DIALECTS });
  return {
    ...schema,
    '~standard': { ...schema['~standard'], jsonSchema: { input: converter('input'), output: converter('output') } },
  } as never;
}
