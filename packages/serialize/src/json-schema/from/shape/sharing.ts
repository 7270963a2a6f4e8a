// A shape is made once, but bound and described at each place that has it. That can double with each level of `$ref`s.
import { type Definition, lazy } from '../../../../../core/src/index.js';
import { bind, type Rule } from '../../../../../core/src/internal.js';

/** Up to so many values, every shape is written out wherever it stands. */
export const MAX_WRITTEN_OUT = 20_000;

/** A shape of fewer values is written out even in a document that has too many. */
export const MIN_SHARED = 20;

/** A definition that is bound and described once: as a `recursive` where it first stands, and as a `ref` after that. */
export function sharedShape(get: () => Definition): Definition {
  const once = lazy(get);
  const params = { isShared: true };
  const rule: Rule = { kind: 'lazy', params, '~bind': (scope) => Object.assign(bind(once, scope), { params }) };
  return rule as Definition;
}
