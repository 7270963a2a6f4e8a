// What the other packages use beside index.ts. None of it is public.
export { keysOf, tagOf, valuesOf } from './combinators/tags.js';
export { concealSecret } from './dict/conceal.js';
export { fieldsOf, holds } from './dict/condition.js';
export { dictNode } from './dict/dict-node.js';
export { type DictNode, isDictNode, isTag, type Key, type MatchPattern } from './dict/key.js';
export { lenient } from './dict/remove.js';
export { bind, toNode } from './engine/bind.js';
export { containersOf, firstRules, itemNodes, valueNodes } from './engine/containers.js';
export { defineComposite, refuse } from './engine/define.js';
export {
  type Context,
  type Extra,
  FAILED,
  isRule,
  MAX_DEPTH,
  MAX_ERRORS,
  type Node,
  type Params,
  type Rule,
  type Run,
  type Scope,
} from './engine/node.js';
export { fail, failTooDeep, nest } from './engine/report.js';
export { formatPath, located } from './errors/invalid.js';
export { BodyError, decodeText, isJsonType, MAX_BODY_BYTES, mediaTypeOf, parseJson, readBytes } from './http/body.js';
export { toWireError } from './http/wire-error.js';
export { isStandardSchema, standardNode } from './rules/standard.js';
export { defineText } from './rules/text.js';
export { createSchema, validate } from './schema.js';
export { isEqual } from './values/equality.js';
export { isFraction } from './values/fraction.js';
export { fresh } from './values/fresh.js';
export { readIsoClock } from './values/iso-clock.js';
export { findNonJson } from './values/json.js';
export { previewAll } from './values/preview.js';
export { type Dict, getOwn, isDict, isPlainObject, setOwn } from './values/shape.js';
export { sizeOf } from './values/size.js';
export { type DateParts, MONTHS, strptime, unknownDirective, utcDay, WEEKDAYS } from './values/strptime.js';
export { TEXT_CHANGES, type TextChange } from './values/text.js';
