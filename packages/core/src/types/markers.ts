import type { MarkerOptions } from '../dict/marker-options.js';
import type { Input } from './infer.js';
import type { Marker } from './rules.js';

/** A marker's options for a definition. Mapping over `O` makes a misspelt option an error. */
export type OptionsFor<D, O> = MarkerOptions<Input<D>> & { [K in Exclude<keyof O, keyof MarkerOptions>]: never };

/** The condition is always true. It keeps this name, which is not public, out of users' declaration files. */
export type MarkerFor<Kind, D, O> = [O] extends [unknown]
  ? Marker<
      Kind,
      D,
      O extends { default: NonNullable<unknown> | null } ? true : false,
      'visible' extends keyof O ? true : false
    >
  : never;
