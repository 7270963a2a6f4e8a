import { type DictNode, isJson, type Key, type Kind, type Node } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../descriptor.js';
import type { Reason } from './reasons.js';

/** What a custom serializer returns for a node that it leaves to the built-in one. */
export const UNSUPPORTED: unique symbol = Symbol.for('fieldwright.unsupported');

export interface SerializeOptions {
  /** Asked first about every node, as it was written. What it returns is used as it is. */
  customSerializer?: ((node: unknown) => Descriptor | readonly Descriptor[] | typeof UNSUPPORTED) | undefined;
  /** Current values, to prefill the form. Of a secret, only the fact that it is set goes out. */
  suggested?: unknown;
  /** Throws `SchemaError` in place of marking a field `serverCheck`. */
  strict?: boolean | undefined;
}

/** Follows a walk, to tell where a browser without the schema could misjudge alternatives. */
export interface Doubts {
  noteRule(node: Node): void;
  aboutUnion(place: Place): {
    /** Its next branch has been described. */
    noteBranch(): void;
    /** No tag tells its branches apart, though its schema may have a `key`. */
    addTo(union: Descriptor, key: string | undefined): void;
  };
}

/** Where the walk over a schema stands. */
export interface Place {
  readonly options: SerializeOptions & {
    onLeftToServer?: ((reason: Reason, path: Place['path'], kind?: Kind) => void) | undefined;
    addSuggestion?: (field: Field, key: Key, current: unknown) => void;
    /** Hears of each branch of a union. */
    onBranch?: (branch: Descriptor, node: Node) => void;
    doubts?: Doubts;
    /** The descriptors go to a form that has no schema, and may be opened on values that the server has not seen. */
    isForAnyValue?: boolean;
    addKeyRules?: (fields: DescribedField[], node: DictNode) => void;
    /** Whether a default has a secret in it. A form whose schema is in the browser has none to keep from it. */
    holdsSecret?: (node: Node, value: unknown) => boolean;
  };
  readonly path: readonly (string | number)[];
  /** The lazy nodes being described, and those found to be recursive, which have an id. */
  readonly lazies: Map<Node, { id?: string }>;
  readonly nextId: () => string;
  /** Current values for the fields of the dict at this place, secrets masked. */
  readonly suggested?: unknown;
  /** Inside a secret. */
  readonly secret?: boolean | undefined;
}

export interface Described<D = Descriptor> {
  descriptor: D;
  /** The output cannot be worked out from the descriptor, so nothing that depends on it is sure. */
  opaque?: boolean | undefined;
}

export interface DescribedField extends Described<Field> {
  key: Key;
  place: Place;
}

/** Finds a field by a name that a condition or a rule gives. Binding the dict has made sure of every such name. */
export function fieldFinder(fields: readonly DescribedField[]): (name: unknown) => DescribedField {
  const byName = new Map<unknown, DescribedField>(fields.map((field) => [field.key.name, field]));
  return (name) => byName.get(name) as DescribedField;
}

export const enter = (place: Place, key: string | number, suggested?: unknown, secret = place.secret): Place => ({
  ...place,
  suggested,
  secret,
  path: [...place.path, key],
});

/** Notes that the server checks something that the descriptor does not say. */
export function leaveToServer(descriptor: Descriptor, place: Place, reason: Reason, kind?: Kind): void {
  place.options.onLeftToServer?.(reason, place.path, kind);
  descriptor.serverCheck = true;
}

/** Puts a copy of a default into a descriptor, if it is JSON and has no secret in it. Gives whether it did. */
export function showDefault(descriptor: Descriptor, node: Node, fallback: unknown, place: Place): boolean {
  if (place.secret) return false;
  const value: unknown = typeof fallback === 'function' ? fallback() : fallback;
  if (!isJson(value) || place.options.holdsSecret?.(node, value)) return false;
  descriptor.default = JSON.parse(JSON.stringify(value));
  return true;
}

/** Drops the keys that say nothing. */
export function defined<T extends object>(object: T): T {
  const kept = {} as T;
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept;
}
