// The paths and values of a form, worked out from the type of its input.
type Key = string | number;

/** Values that have no fields inside. */
type Whole = Date | Blob | string | number | bigint | boolean | null | undefined;

/** Deeper than this, as in a recursive schema, any keys will do. */
type MaxDepth = 6;

/** A form's input so far: any key may be missing, and a date or a big integer is the text that would be sent. */
export type FormValues<Input, Depth extends unknown[] = []> = unknown extends Input
  ? unknown
  : Input extends Date | bigint
    ? string
    : Input extends Whole
      ? Input
      : Depth['length'] extends MaxDepth
        ? Input
        : Input extends readonly unknown[]
          ? { [K in keyof Input]: FormValues<Input[K], [...Depth, 0]> }
          : { [K in keyof Input]?: FormValues<Input[K], [...Depth, 0]> | undefined };

/** What a form can be given: such values, or the input's own dates and big integers. */
export type GivenValues<Input, Depth extends unknown[] = []> = unknown extends Input
  ? unknown
  : Input extends Date | bigint
    ? Input | string
    : Input extends Whole
      ? Input
      : Depth['length'] extends MaxDepth
        ? unknown
        : Input extends readonly unknown[]
          ? { readonly [K in keyof Input]: GivenValues<Input[K], [...Depth, 0]> }
          : { readonly [K in keyof Input]?: GivenValues<Input[K], [...Depth, 0]> | undefined };

type KeyOf<T> = T extends Whole ? never : T extends readonly unknown[] ? number : keyof T & Key;

type Inside<T, K> = unknown extends T ? unknown : T extends Whole ? never : K extends keyof T ? T[K] : never;

type KeyLists<T, Depth extends unknown[] = [], K = KeyOf<T>> = unknown extends T
  ? readonly Key[]
  : Depth['length'] extends MaxDepth
    ? readonly Key[]
    : K extends Key
      ? readonly [K] | readonly [K, ...KeyLists<Inside<T, K>, [...Depth, K]>]
      : never;

/** A key, or a list of keys. */
export type FieldPath<Input = unknown> = (unknown extends Input ? Key : KeyOf<Input>) | KeyLists<Input>;

export type ValueAt<T, Path> = Path extends readonly [infer First, ...infer Rest]
  ? ValueAt<Inside<T, First>, Rest>
  : Path extends readonly []
    ? T
    : Path extends Key
      ? Inside<T, Path>
      : unknown;
