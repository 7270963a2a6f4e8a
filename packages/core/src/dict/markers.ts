import { refuse } from '../engine/define.js';
import { isRule, type Node, type Rule, type Scope } from '../engine/node.js';
import type { Definition, Marker, MarkerFor, OptionsFor } from '../types/rules.js';
import type { MarkerOptions, Relate } from './key.js';

export interface MarkerRule extends Rule {
  readonly schema: unknown;
  readonly params: MarkerOptions & { group?: string } & Rule['params'];
  /** A group brings its own check, so that schemas without groups do not ship it. */
  readonly relate?: Relate | undefined;
  /** So does `remove`, which binds in one way under a key and in another as an item of a list. */
  readonly asValue?: (schema: unknown, scope: Scope) => unknown;
  readonly asItem?: Rule;
}

export const isMarker = (value: unknown): value is MarkerRule => isRule(value) && 'schema' in value;

export function defineMarker<M extends Marker>(kind: string, schema: unknown, params: object = {}, relate?: Relate): M {
  const marker: Rule & Omit<MarkerRule, 'params'> = {
    kind,
    params: { ...params },
    schema,
    relate,
    // A dict unwraps its markers, so binding one means that it stands somewhere else.
    '~bind': (scope: Scope) => refuse(`${kind}() must be the value of a dict's key`, scope) as unknown as Node,
  };
  // M only adds phantom properties, which carry the marker's types.
  return marker as Rule as M;
}

/** Marks a key that must be given, unless it has a default. */
export const required = <const D extends Definition, const O extends OptionsFor<D, O> = object>(
  schema: D,
  options?: O,
): MarkerFor<'required', D, O> => defineMarker('required', schema, options);

/** Marks a key that may be left out, also in a schema with `required: true`. */
export const optional = <const D extends Definition, const O extends OptionsFor<D, O> = object>(
  schema: D,
  options?: O,
): MarkerFor<'optional', D, O> => defineMarker('optional', schema, options);
