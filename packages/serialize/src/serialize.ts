import { toNode } from '../../core/src/engine/bind.js';
import type { Node } from '../../core/src/engine/node.js';
import type { Input } from '../../core/src/types/infer.js';
import type { Definition, DictDefinition } from '../../core/src/types/rules.js';
import { describeRoot } from './describe/root.js';
import type { SerializeOptions } from './describe/state.js';
import type { Descriptor, Field, Serialized } from './descriptor.js';
import { maskSecrets, withoutSecrets } from './secrets.js';
import { prune } from './stored/prune.js';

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

/** What a flow adds to the options. */
interface StepOptions {
  /** The suggested values are all there is, so a field that they lack was cleared. */
  isAnswer?: boolean;
  /** The answer will go through `restoreStored`. */
  marksOrigins?: boolean;
}

export function serializeNode(
  node: Node,
  options: SerializeOptions = {},
  { isAnswer, marksOrigins }: StepOptions = {},
): Serialized {
  const suggested =
    options.suggested === undefined
      ? undefined
      : prune(node, asJson(maskSecrets(node, options.suggested)), marksOrigins);
  return describeRoot(node, { ...options, suggested, isAnswer, redact: withoutSecrets });
}

/** Describes a dict schema as an ordered list of fields, and any other schema as one descriptor. */
export const serialize = <const D extends Definition>(schema: D, options?: SerializeOptions): SerializedAs<D> =>
  serializeNode(toNode(schema), options) as SerializedAs<D>;
