import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { DictRule } from '../dict/relation.js';
import type { Extra, Node } from '../engine/node.js';
import type { Rule } from '../engine/rule.js';
import type { ValidationError } from '../errors/invalid.js';

export type Result<T> =
  | { success: true; data: T }
  | {
      success: false;
      errors: ValidationError[];
      /** The keys that passed, converted. Empty where the schema is not a dict. */
      partial: T extends readonly unknown[] ? object : T extends object ? Partial<T> : object;
    };

export interface SchemaOptions<R extends boolean = boolean, X extends Extra = Extra, T = never> {
  /** Makes keys with no marker required. */
  required?: R | undefined;
  /** What becomes of unknown keys: an error (the default), kept, or dropped. */
  extra?: X | undefined;
  rules?: readonly DictRule<T>[] | undefined;
}

/** Lists, and instances, which are known by their methods, stay whole. */
type DeepPartial<T> = T extends object
  ? [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
    ? { [K in keyof T]?: DeepPartial<T[K]> }
    : T
  : T;

/** A schema that turns an `I` into an `O`. Annotate a recursive schema with it. */
export interface Schema<O = unknown, I = unknown> extends Rule, StandardSchemaV1<I, O> {
  /** The definition as it was written. */
  readonly definition: unknown;
  /** Returns the output, or throws `MultipleInvalid`. */
  parse(input: unknown): O;
  safeParse(input: unknown): NoInfer<Result<O>>;
  /** The schema for a PATCH: nothing required and no defaults, in nested dicts too. Lists and unions stay whole. */
  partial(): NoInfer<Schema<DeepPartial<O>, DeepPartial<I>>>;
  /** For a form, which has no engine of its own: whether one of this schema's nodes refuses a value. */
  '~refuses'(node: Node, value: unknown): boolean;
}
