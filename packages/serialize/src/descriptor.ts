import type { MarkerOptions } from '../../core/src/index.js';

/** A value that a select can offer or a constant can hold. */
export type OptionValue = string | number | boolean | null;

/** `select` has `[value, label]` pairs; `multi_select` may also have plain values or `{ value: label }`. */
export type Options =
  readonly (OptionValue | readonly [value: OptionValue, label: OptionValue])[] | Readonly<Record<string, string>>;

/** The types that `serialize` emits. A custom serializer or another backend may send any other. */
export type DescriptorType =
  | 'string'
  | 'integer'
  | 'float'
  | 'boolean'
  | 'constant'
  | 'select'
  | 'multi_select'
  | 'datetime'
  | 'file'
  | 'expandable'
  | 'list'
  | 'tuple'
  | 'record'
  | 'union'
  | 'object'
  | 'any'
  | 'recursive'
  | 'ref';

/** Asks about the value at a path inside an object. With none of the other keys, it asks only that there is one. */
export interface ValueTest {
  at: readonly string[];
  /** It is one of these. */
  is?: readonly unknown[];
  /** This descriptor accepts it. */
  fits?: Descriptor;
  /** It is a list with an item that this descriptor accepts. */
  has?: Descriptor;
}

/** A question about an object as it is sent, before any default or transform. `not` holds when none of its parts does. */
export type Test = ValueTest | { condition: 'and' | 'or' | 'not'; conditions: readonly Test[] };

/** What a field is while a test of the object around it holds. */
export interface Case extends Descriptor {
  when: Test;
}

/** What an object takes besides its fields. */
export interface OtherKeys {
  /** Keys that have no field are accepted, so a form keeps those that it was given. */
  extra?: boolean;
  /** Keys that have no field are edited as the rows of this `record`. */
  rest?: Descriptor;
}

/** Describes one value. Without `type` and `selector`, nothing is known about its shape. */
export interface Descriptor extends OtherKeys {
  type?: DescriptorType | (string & {});
  /** A Home Assistant selector, `{ kind: config }`. */
  selector?: Readonly<Record<string, Readonly<Record<string, unknown>> | null>>;
  /** `null` is accepted too. */
  allow_none?: boolean;
  /** The server checks more than this descriptor says. */
  serverCheck?: boolean;
  /** The server may ignore this value, so a browser must not refuse it. The other keys only pick a control. */
  unchecked?: boolean;
  /** A prefilled `''` or `null` may be valid whatever the other keys say, so it is sent back. */
  keepsBlank?: boolean;
  /** The type is only implied, so a value of any other type is valid too. */
  looseType?: boolean;
  /** The schema author's own messages, by error code. */
  messages?: Readonly<Record<string, string>>;

  /** Text transforms. They run before every check, `strip` first. */
  strip?: boolean;
  lower?: boolean;
  upper?: boolean;
  capitalize?: boolean;
  title?: boolean;
  /** Those of the transforms that run after the checks instead, in this order. */
  afterChecks?: readonly string[];

  valueMin?: number;
  valueMax?: number;
  valueMinExcluded?: boolean;
  valueMaxExcluded?: boolean;
  /** A number outside the bounds is moved to the nearest one, not refused. */
  clamp?: boolean;
  /** Code points of a string, items of a list or keys of a record. */
  lengthMin?: number;
  lengthMax?: number;
  /** The source of an ECMAScript regular expression that must match from the start of the text. */
  pattern?: string;
  patternFlags?: string;
  /** `email`, `url`, `fqdnurl`, `host`, `hostname`, `ip`, `uri`, `duration` or `data-url`; for the type `datetime`, a strptime format. */
  format?: string;
  /** Another validator judges the format, and may take more than ours. Only what is plainly none is refused. */
  looseFormat?: boolean;
  /** No two items of the list are equal. */
  unique?: boolean;
  /** Of a file: its extensions and media types as HTML has them, and its size in bytes. */
  accept?: readonly string[];
  minSize?: number;
  maxSize?: number;

  /** `constant`: the only value. */
  value?: OptionValue;
  /** `select` and `multi_select`: what can be chosen. */
  options?: Options;
  /** `expandable`: the fields of the nested object. */
  schema?: Field[];
  expanded?: boolean;
  /** `list`: every item. `record`: every value. Left out, they may be anything. */
  item?: Descriptor;
  /** `list`: how many blank rows it has while it has no value. */
  rowsAtStart?: number;
  /** `list`: each of so many first rows is the branch of `item` at its index, and every later row is the next branch. */
  fixedRows?: number;
  /** `tuple`: each item in turn. */
  items?: Descriptor[];
  /** `record`: every key. */
  key?: Descriptor;
  /** `union`: the alternatives. The first that accepts the value wins. */
  branches?: Descriptor[];
  /** On a branch: the suggested values that the server knows it to refuse, though its other keys do not say why. */
  refuses?: unknown[];
  /** On a branch, and inside this key: values that this descriptor accepts are of another branch. */
  not?: Descriptor;
  /** Inside `not`: the number is a whole multiple of this one. */
  multipleOf?: number;
  /** `union`: every branch is an `expandable` whose `constant` or `select` field of this name picks it. */
  discriminator?: string;
  /** `union`: the fields that mean the same in every branch, and keep their values when another is picked. */
  shared?: string[];
  /** `recursive` gives its `body` this id; a `ref` anywhere in the same document stands for that body. */
  id?: string;
  body?: Descriptor;

  /** A custom serializer or another backend may add keys of its own. */
  [key: string]: unknown;
}

/** The options of a marker that its field has under the same name, with the same meaning. */
type SharedOptions = Omit<MarkerOptions, 'default' | 'message' | 'description' | 'secret'>;

/** Describes one key of an object: its value, and what holds for the key itself. */
export interface Field extends Descriptor, SharedOptions {
  name: string;
  /** A required field with a `default` may still be left out. */
  required?: boolean;
  optional?: boolean;
  /** Checked, then dropped from the output. It may be left out, whatever `required` says. */
  removed?: boolean;
  default?: unknown;
  /** Passed through from the schema. An object's `suggested_value` prefills the field. */
  description?: unknown;
  /** Its default or suggested `''` is a value. Without this key it stands for none, as in Home Assistant. */
  allowEmpty?: boolean;
  /** Write-only: the descriptor holds neither its default nor its suggested value. */
  secret?: boolean;
  /** The server holds a value for this secret. Leave the field out to keep it; send `null` to clear it. */
  secretSet?: boolean;
  /** The field is shown while this holds. It comes before `visible`, which then serves older renderers. */
  shownWhen?: Test;
  /** The field must be given while this holds. */
  requiredWhen?: Test;
  /** The first case that holds describes the value, in place of this descriptor. */
  cases?: Case[];
  /** Giving it at all sets off a rule, so it is left out once emptied, and a section while it holds only defaults. */
  sparse?: boolean;
  /** On the first of a list of fields, which has no descriptor around it: those keys of the whole object. */
  root?: OtherKeys & Pick<Field, 'description'>;
  /** At most one field of the named group may be given. */
  exclusive?: string;
  /** All fields of the named group are given, or none. */
  inclusive?: string;
  /** Sets of siblings, this one first, of which at least one must have a value. */
  atLeastOne?: string[][];
  /** Sets of siblings, this one first, of which exactly one must have a value. */
  exactlyOne?: string[][];
}

/** What `serialize` returns: the fields of a dict, or one descriptor for any other schema. */
export type Serialized = Field[] | Descriptor;

/**
 * Stands for a stored secret inside a suggested list, record, tuple or union, where rows can move and
 * "left out" would not say which secret to keep. A form sends it back as it came.
 */
export interface SecretReference {
  $secret: string;
}
