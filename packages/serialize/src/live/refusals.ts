/** Errors by field name. `base` is the step as a whole, and a section or list nests. */
export interface Refusals {
  [field: string]: string | Refusals;
}

/** As code may give them. The type of `a ? { x } : { y }` has each missing key as `undefined`, which is no error. */
export interface GivenRefusals {
  [field: string]: string | GivenRefusals | undefined;
}

export type KeyOfAny<Input> = Input extends unknown ? keyof Input : never;

type ValueAt<Input, Key> = Input extends unknown ? (Key extends keyof Input ? Input[Key] : never) : never;

/** The values that have fields inside them. */
type Sections<Input> = Exclude<Extract<Input, object>, Date | readonly unknown[]>;

/** The fields of each section among the values, and the rows of each list, by their keys. */
type Parts<Input> = {
  [Key in Exclude<KeyOfAny<Sections<Input>>, symbol>]: ValueAt<Sections<Input>, Key>;
} & ([Extract<Input, readonly unknown[]>] extends [never]
  ? unknown
  : { [row: number]: Extract<Input, readonly unknown[]>[number] });

/** A text, or for a section or list, errors inside it. */
type RefusalOf<Input> = unknown extends Input
  ? string | Refusals
  : [Exclude<Extract<Input, object>, Date>] extends [never]
    ? string
    : string | RefusalsOf<Input>;

/** The errors that a form for this input has a place for. Of a union, the fields of every branch count. */
export type RefusalsOf<Input> = unknown extends Input
  ? Refusals
  : { [Key in keyof Parts<Input>]?: RefusalOf<Parts<Input>[Key]> } & { base?: string };
