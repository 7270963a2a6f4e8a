// The keys that only a validator reads. A form can be drawn before anyone has looked at them.
import { isDict } from '../../../core/src/internal.js';
import { DEMANDS, type Demand, isBoolean, isText, isTexts } from './key-demands.js';

/** voluptuous-serialize up to 2.4 names the kind of marker, and not its group. */
export const isGroup = (value: unknown) => isText(value) || isBoolean(value);
export const isNameLists = (value: unknown) => Array.isArray(value) && value.every(isTexts);

/** What each known key of a descriptor must hold. */
export const ALL_DEMANDS = new Map<string, Demand>([
  ...DEMANDS,
  ['sameAs', isText],
  ['exclusive', isGroup],
  ['inclusive', isGroup],
  ['atLeastOne', isNameLists],
  ['exactlyOne', isNameLists],
  ['messages', isDict],
]);
