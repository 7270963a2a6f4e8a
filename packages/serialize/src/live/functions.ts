// The functions that a schema names and that a step or a form supplies. Types only.
import type { ValidationError } from '../../../core/src/index.js';
import type { OptionValue } from '../descriptor.js';
import type { GivenRefusals, Refusals, RefusalsOf } from './refusals.js';
import type { OptionsPage, Placeholders } from './wire.js';

type Awaitable<T> = T | Promise<T>;

/** A schema ties a function to its fields by name alone, so their types are its author's to state. */
// biome-ignore lint/suspicious/noExplicitAny: see above
type Unstated = any;

/** The siblings that the field names in `dependsOn`, validated. */
interface Siblings {
  input: Record<string, Unstated>;
}

/** Options in any form that `oneOf` takes, or as `[value, label]` pairs or `{ value, label }` objects. */
export type Choices =
  | readonly (OptionValue | readonly OptionValue[] | { value: OptionValue; label?: string | undefined })[]
  | ReadonlyMap<OptionValue, string>
  | Readonly<Record<string, string>>;

/** A source of more options than are worth listing for each request. */
export interface SearchedSource<Context> {
  /** `query` is '' until something is typed. The `cursor` that it gives comes back when the next page is wanted. */
  search(
    context: Context & Siblings & { query: string; cursor: string | undefined },
  ): Awaitable<{ options: Choices; cursor?: string | null | undefined }>;
  /** Those of the values that exist, with their labels. It gets at most 100 at a time. */
  find(context: Context & Siblings & { values: Unstated[] }): Awaitable<Choices>;
}

/** Gives a field's options: all of them, or a page at a time. */
export type Source<Context> = ((context: Context & Siblings) => Awaitable<Choices>) | SearchedSource<Context>;

/** Gives a text or a key of strings.json to refuse the value, or for a section or list, errors inside it. */
export type Check<Context> = (
  context: Context & Siblings & { value: Unstated },
) => Awaitable<string | GivenRefusals | null | undefined> | Awaitable<void>;

export interface ActionRejection {
  type: 'reject';
  errors: Refusals | readonly ValidationError[];
  placeholders?: Placeholders | undefined;
}

export interface ActionSuccess<Input = unknown> {
  type?: undefined;
  /** A text, or a key of strings.json. */
  message?: string | undefined;
  /** Fills these fields. */
  values?: (unknown extends Input ? Record<string, unknown> : Partial<Input>) | undefined;
  placeholders?: Placeholders | undefined;
}

/** A button. `Given` is what it reads, and `Input` the input of the whole form. */
export interface Action<Context, Given = Siblings['input'], Input = unknown, Needs = readonly string[]> {
  /** The keys that it reads. Without this, it wants the whole form. */
  needs?: Needs;
  run(
    context: Context & {
      input: Given;
      reject(errors: RefusalsOf<Input> | readonly ValidationError[], placeholders?: Placeholders): ActionRejection;
    },
  ): Awaitable<ActionSuccess<Input> | ActionRejection | undefined> | Awaitable<void>;
}

export interface LiveFunctions<Context> {
  /** By the names that fields have as their `source`. */
  sources?: Readonly<Record<string, Source<Context>>> | undefined;
  /** By the names that fields have as their `check`. */
  checks?: Readonly<Record<string, Check<Context>>> | undefined;
  /** A button for each. */
  actions?: Readonly<Record<string, Action<Context>>> | undefined;
}

/** The options that were chosen, by the path of their field as JSON. */
export type Labels = Record<string, OptionsPage['options']>;
