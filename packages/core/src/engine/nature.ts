// What each kind of node is like, for the code that walks a value beside its schema: secrets, stored data, requests.
import type { Kind, LeafKind } from './kinds.js';
import type { Node } from './node.js';

interface LeafNature {
  /**
   * The type of value that it is for. `any` leaves that to a later step, `inner` to its children, and `unknown`
   * depends on its params or on a user's code.
   */
  takes: 'text' | 'integer' | 'number' | 'boolean' | 'list' | 'dict' | 'any' | 'inner' | 'unknown';
  applies?: never;
}

interface HolderNature extends Pick<LeafNature, 'takes'> {
  /** What it does with the nodes inside it. `by choice`: for a given value, any one of them may not be reached. */
  applies: 'to the value' | 'by choice' | 'to parts';
}

const NATURES: { [K in Kind]: K extends LeafKind ? LeafNature : HolderNature } = {
  string: { takes: 'text' },
  number: { takes: 'number' },
  integer: { takes: 'integer' },
  boolean: { takes: 'boolean' },
  array: { takes: 'list' },
  object: { takes: 'dict' },
  instance: { takes: 'unknown' },
  anything: { takes: 'any' },
  email: { takes: 'text' },
  url: { takes: 'text' },
  fqdnurl: { takes: 'text' },
  host: { takes: 'text' },
  hostname: { takes: 'text' },
  ip: { takes: 'text' },
  strip: { takes: 'text' },
  lower: { takes: 'text' },
  upper: { takes: 'text' },
  capitalize: { takes: 'text' },
  title: { takes: 'text' },
  is_file: { takes: 'text' },
  is_dir: { takes: 'text' },
  path_exists: { takes: 'text' },
  literal: { takes: 'unknown' },
  equal: { takes: 'unknown' },
  one_of: { takes: 'unknown' },
  enum_of: { takes: 'unknown' },
  enum_name: { takes: 'unknown' },
  none_of: { takes: 'any' },
  multi_select: { takes: 'list' },
  range: { takes: 'number' },
  clamp: { takes: 'number' },
  port: { takes: 'integer' },
  length: { takes: 'any' },
  decimal: { takes: 'text' },
  match: { takes: 'text' },
  replace: { takes: 'text' },
  date: { takes: 'text' },
  datetime: { takes: 'text' },
  file: { takes: 'dict' },
  contains: { takes: 'any' },
  unique: { takes: 'list' },
  to_set: { takes: 'list' },
  truthy: { takes: 'any' },
  falsy: { takes: 'unknown' },
  default_to: { takes: 'any' },
  set_to: { takes: 'unknown' },
  coerce: { takes: 'unknown' },
  check: { takes: 'any' },
  function: { takes: 'unknown' },
  standard: { takes: 'unknown' },
  schema: { takes: 'inner', applies: 'to the value' },
  section: { takes: 'dict', applies: 'to the value' },
  message: { takes: 'inner', applies: 'to the value' },
  maybe: { takes: 'inner', applies: 'by choice' },
  lazy: { takes: 'inner', applies: 'by choice' },
  removed: { takes: 'unknown', applies: 'to the value' },
  lenient: { takes: 'inner', applies: 'to the value' },
  described: { takes: 'inner', applies: 'to the value' },
  all: { takes: 'inner', applies: 'to the value' },
  any: { takes: 'inner', applies: 'by choice' },
  union: { takes: 'dict', applies: 'by choice' },
  cases: { takes: 'inner', applies: 'by choice' },
  list: { takes: 'list', applies: 'to parts' },
  exact_sequence: { takes: 'list', applies: 'to parts' },
  unordered: { takes: 'list', applies: 'to parts' },
  some_of: { takes: 'unknown', applies: 'to the value' },
  dict: { takes: 'dict', applies: 'to parts' },
};

export const natureOf = (node: Node): LeafNature | HolderNature => NATURES[node.kind];

/** Whether a node is a dict or a list whose keys or items have nodes of their own. */
export const isContainer = (node: Node): boolean => natureOf(node).applies === 'to parts';
