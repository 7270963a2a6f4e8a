// Joins what a flow wants to save with what others have saved since it was opened.

import type { Path } from '../../../core/src/index.js';
import { getOwn, isEqual, isPlainObject } from '../../../core/src/internal.js';

/** A box for a value that may itself be absent. */
type Known = { value: unknown } | undefined;

/** What stands at one place in each version of an entry. */
export interface Sides {
  /** What the flow gives. */
  mine: unknown;
  /** What is stored now. */
  theirs: unknown;
  /** What was stored when the flow was opened. */
  opened: Known;
  /** What else the flow has read since, and so may give back though no one has chosen it. */
  seen: unknown[];
  /** What was stored when the person was told of a clash. */
  told: Known;
}

export interface Joined {
  value: unknown;
  /** Where `value` undoes a change that the person does not know of. */
  clashes: Path[];
}

export const sidesAt = ({ mine, theirs, opened, seen, told }: Sides, key: string): Sides => ({
  mine: getOwn(mine, key),
  theirs: getOwn(theirs, key),
  opened: opened && { value: getOwn(opened.value, key) },
  seen: seen.map((value) => getOwn(value, key)),
  told: told && { value: getOwn(told.value, key) },
});

export const holds = (known: Known, value: unknown) => !!known && isEqual(known.value, value);

const keysOf = (value: unknown) => (isPlainObject(value) ? Object.keys(value) : []);

/** An object that has both lost and gained keys is likely another branch, with which the old one's keys must not mix. */
function isReshaped(before: unknown, after: unknown): boolean {
  const lacksKeyOf = (one: unknown, other: unknown) => keysOf(other).some((key) => getOwn(one, key) === undefined);
  return lacksKeyOf(before, after) && lacksKeyOf(after, before);
}

/** Joins objects key by key. */
function joinKeys(sides: Sides): Joined {
  const keys = [...keysOf(sides.mine), ...keysOf(sides.theirs)];
  const parts = [...new Set(keys)].map((key) => ({ key, ...join(sidesAt(sides, key)) }));
  return {
    value: Object.fromEntries(parts.filter(({ value }) => value !== undefined).map(({ key, value }) => [key, value])),
    clashes: parts.flatMap(({ key, clashes }) => clashes.map((path) => [key, ...path])),
  };
}

/** Takes the side that has changed a value. A list is one value, since its rows have no names to go by. */
export function join(sides: Sides): Joined {
  const { mine, theirs, opened, seen, told } = sides;
  if (isEqual(mine, theirs) || holds(opened, mine)) return { value: theirs, clashes: [] };
  const haveTheyChanged = !holds(opened, theirs);
  const mayBeEcho = seen.some((value) => isEqual(value, mine));
  if (!haveTheyChanged && !mayBeEcho) return { value: mine, clashes: [] };
  if (haveTheyChanged && mayBeEcho) return { value: theirs, clashes: [] };
  if ([mine, theirs].every((side) => isPlainObject(side) && !isReshaped(opened?.value, side))) return joinKeys(sides);
  return { value: mine, clashes: holds(told, theirs) ? [] : [[]] };
}
