export { type ColumnError, type ColumnsResult, validateColumns } from './columns.js';
export { all } from './combinators/all.js';
export { any, maybe, someOf } from './combinators/any.js';
export { message } from './combinators/message.js';
export { union } from './combinators/union.js';
export type { Condition } from './dict/condition.js';
export { atLeastOne, exactlyOne, rule } from './dict/cross-field.js';
export { dict, record, section } from './dict/dict.js';
export { exclusive, inclusive } from './dict/groups.js';
export type { MarkerOptions } from './dict/marker-options.js';
export { optional, required } from './dict/markers.js';
export type { DictRule } from './dict/relation.js';
export { remove } from './dict/remove.js';
export type { CheckOptions } from './engine/define.js';
export { formatErrors, groupErrors } from './errors/format.js';
export { Invalid, MultipleInvalid, type Path, SchemaError, type ValidationError } from './errors/invalid.js';
export { clamp, length, range } from './rules/bounds.js';
export { enumOf, multiSelect, noneOf, oneOf } from './rules/choices.js';
export { coerce } from './rules/coerce.js';
export { contains, toSet, unique } from './rules/collections.js';
export { date, datetime } from './rules/dates.js';
export { decimal } from './rules/decimal.js';
export { file } from './rules/file.js';
export { email, fqdnUrl, host, hostname, ip, match, port, url } from './rules/formats.js';
export { anything, instance, int } from './rules/primitives.js';
export { capitalize, lower, replace, strip, title, upper } from './rules/text.js';
export { check, defaultTo, equal, falsy, setTo, truthy } from './rules/values.js';
export { schema } from './schema.js';
export { lazy } from './structures/lazy.js';
export { exactSequence, unordered } from './structures/sequences.js';
export type { DefinedSchema } from './types/defined-schema.js';
export type { Input, Output } from './types/infer.js';
// A library that exports a schema needs these names for its declaration files.
export type {
  AnyOf,
  Check,
  Convert,
  DefaultTo,
  Definition,
  DictDefinition,
  Entries,
  Lazy,
  Marker,
  Pipeline,
  Predicate,
  RecordOf,
  Section,
  Sequence,
  ToSet,
  Union,
} from './types/rules.js';
export type { Result, Schema, SchemaOptions } from './types/schema.js';
export type { Validated } from './types/validated.js';
export { validated } from './validated.js';
export type { FileValue } from './values/files.js';
