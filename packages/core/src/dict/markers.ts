import { isRule, type Rule, type Scope } from '../engine/rule.js';
import { SchemaError } from '../errors/invalid.js';
import type { MarkerFor, OptionsFor } from '../types/markers.js';
import type { Definition, Marker } from '../types/rules.js';
import type { KeyOptions, MarkerKind } from './marker-options.js';
import type { Relate } from './relation.js';

export interface MarkerRule extends Rule {
  readonly kind: MarkerKind;
  readonly schema: unknown;
  readonly params: KeyOptions & Rule['params'];
  /** A group brings its own check, so that schemas without groups do not ship it. */
  readonly relate?: Relate | undefined;
  /** So does `remove`, which binds in one way under a key and in another as an item of a list. */
  readonly asValue?: (schema: unknown, scope: Scope) => unknown;
  readonly asItem?: Rule;
}

export const isMarker = (value: unknown): value is MarkerRule => isRule(value) && 'schema' in value;

export function defineMarker<M extends Marker>(
  kind: MarkerKind,
  schema: unknown,
  params: object = {},
  relate?: Relate,
): M {
  const marker: Rule & Omit<MarkerRule, 'params'> = {
    kind,
    params: { ...params },
    schema,
    relate,
    // A dict unwraps its markers, so binding one means that it stands somewhere else.
    '~bind'({ path }: Scope) {
      throw new SchemaError(`${kind}() must be the value of a dict's key`, path);
    },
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
