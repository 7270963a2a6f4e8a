// What the other packages use beside index.ts. None of it is public.
export { keysOf, tagOf, unwrap, valuesOf } from './combinators/tags.js';
export { concealSecret } from './dict/conceal.js';
export { fieldsOf, holds, joinHolds } from './dict/condition.js';
export type { MatchPattern } from './dict/dict-node.js';
export { dictNode } from './dict/dict-node.js';
export type { GroupKind } from './dict/marker-options.js';
export { lenient } from './dict/remove.js';
export { runKey } from './dict/run-key.js';
export { suggest } from './dict/suggest.js';
export { awaiting } from './engine/awaiting.js';
export { bind, toNode } from './engine/bind.js';
export { childrenOf, containersOf, firstRules, itemNodes, valueNodes } from './engine/containers.js';
export { type Context, FAILED, MAX_ERRORS, type Run } from './engine/context.js';
export { defineComposite, refuse } from './engine/define.js';
export type {
  Bounds,
  Choices,
  Coercible,
  FormatKind,
  Kind,
  LeafKind,
  ParamsByKind,
  Pattern,
  TextChange,
} from './engine/kinds.js';
export { MAX_DEPTH } from './engine/limits.js';
export { isContainer, natureOf } from './engine/nature.js';
export type {
  CrossRule,
  DictNode,
  Extra,
  Key,
  LeafNode,
  Node,
  NodeOf,
  NonEmpty,
  ParentNode,
  UnionNode,
} from './engine/node.js';
export { fail, failTooDeep, nest } from './engine/report.js';
export { isRule, type Rule, type Scope } from './engine/rule.js';
export {
  isCheck,
  isDictNode,
  isGrouped,
  isImplied,
  isLeaf,
  isNull,
  isParent,
  isTag,
  isTypeCheck,
  isWrapper,
  type WrapperKind,
} from './engine/traits.js';
export type { Params } from './errors/invalid.js';
export { formatPath, located } from './errors/invalid.js';
export { BodyError, decodeText, isJsonType, MAX_BODY_BYTES, mediaTypeOf, parseJson, readBytes } from './http/body.js';
export { wireErrorsWithin } from './http/wire-error.js';
export { describeFileFault, fileWithin } from './rules/file.js';
export { isStandardSchema, standardNode } from './rules/standard.js';
export { textChange } from './rules/text.js';
export { createSchema, refuses, validate } from './schema.js';
export { copyData } from './values/copy.js';
export { isEmptyDict } from './values/empty.js';
export { isEqual } from './values/equality.js';
export { acceptedType, acceptList, type FileName } from './values/file-types.js';
export {
  brokenLimit,
  DEFAULT_FILE_SIZE,
  decodedSize,
  type FileFault,
  type FileLimits,
  fileFault,
  isFileValue,
  MAX_FILE_NAME,
} from './values/files.js';
export { isFraction } from './values/fraction.js';
export { fresh } from './values/fresh.js';
export { readIsoClock } from './values/iso-clock.js';
export { isJson, isJsonScalar } from './values/json.js';
export { ListMap } from './values/list-map.js';
export { findNonJson } from './values/non-json.js';
export { previewAll } from './values/preview.js';
export { setOwn } from './values/set-own.js';
export { type Dict, getOwn, isDict, isPlainObject } from './values/shape.js';
export { sizeOf } from './values/size.js';
export { type DateParts, MONTHS, strptime, unknownDirective, utcDay, WEEKDAYS } from './values/strptime.js';
export { isTextChange, TEXT_CHANGES } from './values/text.js';
