import { type Dict, getOwn, isDict } from '../../../../core/src/internal.js';
import { accepts, isShownOnly, ORIGIN, otherKeysOf } from '../../../../serialize/src/internal.js';
import { followConditions } from '../conditions.js';
import { createChild, withSecrecyOf } from '../create.js';
import { CONTENT, DEFAULTS, EMPTY, type FieldState, type Reading, type Structure } from '../field.js';
import { fillOf, needsMoreThanDefaults } from '../read.js';
import { isRest } from '../traits.js';

const picked = (value: unknown, keys: string[]): Dict | undefined =>
  keys.length ? Object.fromEntries(keys.map((key) => [key, getOwn(value, key)])) : undefined;

function create(section: FieldState, initial: unknown): FieldState[] {
  const { descriptor, model } = section;
  const { schema = [], extra, rest } = descriptor;
  section.children = schema.map((child) =>
    createChild(section, withSecrecyOf(section, child), getOwn(initial, child.name)),
  );

  const others = extra || rest ? otherKeysOf(descriptor, initial) : [];
  const inRows = rest ? others.filter((key) => !extra || accepts(rest.key ?? {}, key, model.bodies)) : [];
  if (rest) section.children.push(createChild(section, rest, picked(initial, inRows)));
  const hasRow = new Set(inRows);
  const origin = getOwn(initial, ORIGIN) === undefined ? [] : [ORIGIN];
  section.unseen = picked(initial, [...others.filter((key) => !hasRow.has(key)), ...origin]);
  followConditions(section, true);
  return section.children;
}

function entriesOf({ children, parent, unseen }: FieldState, parts: Reading[]): [string, unknown][] {
  const entries: [string, unknown][] = Object.entries(unseen ?? {});
  parts.forEach(({ value }, index) => {
    const { descriptor } = children[index] as FieldState;
    // Home Assistant's frontend leaves out a read-only value only at the top, and sends a section whole.
    if (value === undefined || (!parent && isShownOnly(descriptor))) return;
    if (descriptor.name !== undefined) entries.push([descriptor.name, value]);
    else for (const entry of Object.entries(value ?? {})) entries.push(entry);
  });
  return entries;
}

/** The keys in the order in which they were saved, and new ones after them. */
function inSavedOrder(entries: [string, unknown][], saved: unknown): Dict {
  const values = new Map(entries);
  const known = isDict(saved) ? Object.keys(saved).filter((key) => values.has(key)) : [];
  return Object.fromEntries([...known.map((key) => [key, values.get(key)]), ...entries]);
}

function read(section: FieldState, parts: Reading[]): Reading {
  const { hasEdits, unseen } = section;
  const value = inSavedOrder(entriesOf(section, parts), section.saved);
  const isIncomplete = parts.some((part) => part.isIncomplete);
  const isImplied = parts.some((part, index) => part.isImplied && !isRest(section.children[index] as FieldState));
  const given = Object.values(section.value ?? {});
  const wasAllBlank = given.length > 0 && given.every((each) => (each ?? '') === '');
  const wasThere = section.isSaved && section.value !== undefined && !wasAllBlank && !isIncomplete;
  const isSaved = !!unseen || parts.some((part) => part.isSaved) || (wasThere && !hasEdits);

  const fill = unseen ? CONTENT : Math.max(fillOf(parts), isSaved ? DEFAULTS : EMPTY);
  const isAsSaved = isSaved && !hasEdits;
  const isSkipped = fill === DEFAULTS && !isAsSaved && needsMoreThanDefaults(section, isIncomplete, isImplied);
  return { value, fill: isSkipped ? EMPTY : fill, isIncomplete, isImplied, isSaved };
}

export const sectionStructure: Structure = {
  fits: isDict,
  create,
  read,
};
