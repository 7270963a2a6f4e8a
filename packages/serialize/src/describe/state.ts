import { findNonJson, type Key, type Node } from '../../../core/src/internal.js';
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

/** Where the walk over a schema stands. */
export interface Place {
  readonly options: SerializeOptions & {
    onLeftToServer?: ((reason: Reason, path: Place['path'], kind?: string) => void) | undefined;
    addSuggestion?: (field: Field, key: Key, current: unknown) => void;
    /** Takes the secrets out of a default or suggestion. A form whose schema is in the browser has none to keep from it. */
    redact?: (node: Node, value: unknown) => unknown;
  };
  readonly path: readonly (string | number)[];
  /** The lazy nodes being described, and those found to be recursive, which have an id. */
  readonly lazies: Map<Node, { id?: string }>;
  readonly nextId: () => string;
  /** Current values for the fields of the dict at this place, secrets masked. */
  readonly suggested?: unknown;
  /** Tells the alternatives around this place that it takes more types than its descriptor says. */
  readonly onCoerce?: (() => void) | undefined;
  /** Inside a secret. */
  readonly secret?: boolean | undefined;
}

export interface Described<D = Descriptor> {
  descriptor: D;
  /** The output cannot be worked out from the descriptor, so nothing that depends on it is sure. */
  opaque?: boolean | undefined;
}

export const enter = (place: Place, key: string | number, suggested?: unknown, secret = place.secret): Place => ({
  options: place.options,
  lazies: place.lazies,
  nextId: place.nextId,
  onCoerce: place.onCoerce,
  suggested,
  secret,
  path: [...place.path, key],
});

/** Notes that the server checks something that the descriptor does not say. */
export function leaveToServer(descriptor: Descriptor, place: Place, reason: Reason, kind?: string): void {
  place.options.onLeftToServer?.(reason, place.path, kind);
  descriptor.serverCheck = true;
}

/** Whether a default may go into a descriptor: it is JSON, and has no secret in it. */
export const isShowable = (node: Node, value: unknown, { options }: Place): boolean =>
  !findNonJson(value) && JSON.stringify(options.redact?.(node, value) ?? value) === JSON.stringify(value);

/** Drops the keys that say nothing. */
export function defined<T extends object>(object: T): T {
  const kept = {} as T;
  for (const key in object) if (object[key] !== undefined) kept[key] = object[key];
  return kept;
}
