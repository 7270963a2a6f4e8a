// The keys that only a validator reads. A form can be drawn before anyone has looked at them.
import { isDict } from '../../../core/src/internal.js';
import { DEMANDS, type Demand, isBoolean, isText, isTexts } from './key-demands.js';

/** voluptuous-serialize up to 2.4 names the kind of marker, and not its group. */
const isGroup = (value: unknown) => isText(value) || isBoolean(value);
const isNameLists = (value: unknown) => Array.isArray(value) && value.every(isTexts);

/** What these keys demand, in words. */
export const RULE_NOUNS = /* @__PURE__ */ new Map<Demand | undefined, string>([
  [isText, 'a string'],
  [isGroup, 'a string'],
  [isBoolean, 'a boolean'],
  [isDict, 'an object'],
  [isNameLists, 'a list of lists'],
]);

/** What each known key of a descriptor must hold. */
export const ALL_DEMANDS = new Map<string, Demand>([
  ...DEMANDS,
  ['optional', isBoolean],
  ['sameAs', isText],
  ['exclusive', isGroup],
  ['inclusive', isGroup],
  ['atLeastOne', isNameLists],
  ['exactlyOne', isNameLists],
  ['messages', isDict],
]);
