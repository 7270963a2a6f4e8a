// Every kind of node, with its params. Add a line here, and the compiler names each table that needs a row for it.
import type { Params } from '../errors/invalid.js';
import type { FileLimits } from '../values/files.js';

// These are aliases, since an interface would not pass for the `Params` of an error.
export type NoParams = Readonly<Record<string, never>>;
export type Comparable = number | bigint | string | Date;
export type Bounds<T = number> = { min?: T | undefined; max?: T | undefined };
export type Choices = { values: readonly unknown[]; labels?: readonly unknown[] };
export type Pattern = { pattern: string; flags: string };
/** A type that `coerce` reads without a function of the user's. */
export type Coercible = 'string' | 'number' | 'integer' | 'boolean';
type Expected = { expected: string };
type Value = { value: unknown };

/** Rules that check a value's type and no more. */
interface TypeParams {
  string: Expected;
  number: Expected;
  integer: Expected;
  boolean: Expected;
  array: Expected;
  object: Expected;
  instance: Expected;
  anything: Expected;
}

/** Rules that take a text in one well-known format. */
interface FormatParams {
  email: NoParams;
  url: NoParams;
  fqdnurl: NoParams;
  host: NoParams;
  hostname: NoParams;
  ip: NoParams;
}

/** Rules that turn one text into another, and that a descriptor has a flag for. */
interface TextChangeParams {
  strip: NoParams;
  lower: NoParams;
  upper: NoParams;
  capitalize: NoParams;
  title: NoParams;
}

/** Rules that look at the file system. */
interface PathParams {
  is_file: NoParams;
  is_dir: NoParams;
  path_exists: NoParams;
}

/** Rules with no definitions inside them. */
interface LeafParams extends TypeParams, FormatParams, TextChangeParams, PathParams {
  literal: Value;
  equal: Value;
  one_of: Choices;
  enum_of: Choices;
  /** Takes the name of a member, and gives the member. */
  enum_name: Choices;
  none_of: Choices;
  multi_select: Choices;
  range: Bounds<Comparable> & { minIncluded?: false; maxIncluded?: false };
  clamp: Bounds;
  port: Bounds;
  length: Bounds;
  decimal: { precision?: number; scale?: number };
  match: Pattern;
  replace: Pattern & { replacement: string };
  date: { format: string };
  datetime: { format: string };
  file: FileLimits;
  contains: Value;
  unique: NoParams;
  to_set: NoParams;
  truthy: NoParams;
  falsy: NoParams;
  default_to: Value;
  set_to: Value;
  coerce: { expected?: Coercible };
  /** A user's predicate. */
  check: NoParams;
  /** A user's function, which may change the value. */
  function: NoParams;
  /** Another library's Standard Schema. */
  standard: NoParams;
}

/** What a wrapper says about the look of what is inside it. `notes` are keys for its descriptor. */
type Presentation = {
  collapsed?: boolean;
  notes?: Params;
  /** From the function that adds the notes of the wrappers around it, makes one that adds its own first. */
  within?(outer: unknown): unknown;
};

/** Rules around one definition. */
interface SingleChildParams {
  schema: Presentation;
  section: Presentation;
  message: NoParams;
  maybe: NoParams;
  /** `isShared`: it stands in many places, and is described in one. */
  lazy: { isShared?: boolean };
  /** An item of a list that is checked, then left out. */
  removed: NoParams;
  /** Converts a value that fits its child, and lets any other through. */
  lenient: NoParams;
  /** Its child only describes it. Another library gives the verdict. */
  /** `sharesMarkers`: its marker options come from metadata that other tools use too. */
  described: { sharesMarkers: boolean };
}

/** Rules around one definition or more. */
interface SomeChildrenParams {
  all: NoParams;
  any: NoParams;
  union: { key: string };
  /** The first child describes the value while no test holds, and each other child while its test does. */
  cases: { tests: readonly unknown[]; describe(children: Params[]): Params };
}

/** Rules around any number of definitions. */
interface AnyChildrenParams {
  list: NoParams;
  exact_sequence: { length: number };
  unordered: { length: number };
  some_of: { min: number; max: number };
}

export interface ParamsByKind extends LeafParams, SingleChildParams, SomeChildrenParams, AnyChildrenParams {
  dict: { partial?: boolean | undefined; required?: boolean | undefined };
}

export type Kind = keyof ParamsByKind;
export type LeafKind = keyof LeafParams;
export type TypeKind = keyof TypeParams;
export type FormatKind = keyof FormatParams;
export type TextChange = keyof TextChangeParams;
export type PathKind = keyof PathParams;
export type SingleChildKind = keyof SingleChildParams;
export type SomeChildrenKind = keyof SomeChildrenParams;
export type AnyChildrenKind = keyof AnyChildrenParams;
