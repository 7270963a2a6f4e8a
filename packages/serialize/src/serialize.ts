import { toNode } from '../../core/src/engine/bind.js';
import type { Node } from '../../core/src/engine/node.js';
import type { Input } from '../../core/src/types/infer.js';
import type { Definition, DictDefinition } from '../../core/src/types/rules.js';
import { suggest } from './describe/fields.js';
import type { SerializeOptions } from './describe/state.js';
import { describeValue } from './describe/value.js';
import type { Descriptor, Field, Serialized } from './descriptor.js';
import { maskSecrets } from './secrets.js';

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type ByInput<I> = unknown extends I
  ? Serialized
  : [I] extends [readonly unknown[] | string | number | boolean | null]
    ? Descriptor
    : true extends IsUnion<I> | (string extends keyof I ? true : false)
      ? Serialized
      : Field[];

type SerializedAs<D> = D extends { definition: DictDefinition } ? Field[] : ByInput<Input<D>>;

/** Values go out as JSON would carry them; a set, which `toSet` gives, as the list that it came from. */
const asJson = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, part) => (part instanceof Set ? [...part] : typeof part === 'bigint' ? `${part}` : part)),
  );

/** The first level of a recursion is described in place, so that a recursive dict still gives fields. */
const unroll = (node: Node): Node => {
  const inner = node.kind === 'schema' ? node.children?.[0] : node;
  return inner?.kind === 'lazy' ? (inner.children?.[0] as Node) : node;
};

export function serializeNode(node: Node, options: SerializeOptions = {}): Serialized {
  const suggested = options.suggested === undefined ? undefined : asJson(maskSecrets(node, options.suggested));
  let ids = 0;
  const place = { options, path: [], lazies: new Map(), nextId: () => `${++ids}`, suggested, secret: false };
  const { descriptor } = describeValue(unroll(node), place);
  const { type, schema, allow_none, serverCheck } = descriptor;
  if (type === 'expandable' && schema && !allow_none) {
    return serverCheck ? schema.map((field) => ({ ...field, serverCheck })) : schema;
  }
  if (suggested !== undefined) suggest(descriptor, suggested);
  return descriptor;
}

/** Describes a dict schema as an ordered list of fields, and any other schema as one descriptor. */
export const serialize = <const D extends Definition>(schema: D, options?: SerializeOptions): SerializedAs<D> =>
  serializeNode(toNode(schema), options) as SerializedAs<D>;
