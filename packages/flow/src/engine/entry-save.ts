// What the outcome of a flow makes of the entry that the flow was opened on.

import { getOwn, isEqual } from '../../../core/src/internal.js';
import type { CreateEntry, UpdateEntry } from '../outcomes.js';
import type { Entry } from '../steps.js';
import { unboundKeys } from './carried-secrets.js';
import type { EntryContent } from './document.js';
import { contentOf } from './entry-base.js';
import { keepsSecretsInPlace } from './entry-secrets.js';
import { withUpdate } from './entry-update.js';
import { askedOnTheWay } from './keeping.js';
import { holds, join, type Sides, sidesAt } from './three-way.js';
import type { OpenFlow } from './view.js';

/** An outcome that saves, and the flow that has come to it. */
export interface Saving {
  open: OpenFlow;
  outcome: CreateEntry | UpdateEntry;
}

export interface Revised {
  content: EntryContent;
  /** The keys of the data, or `title`, in which the content undoes a change that the person does not know of. */
  clashes: string[];
}

/** What the outcome would store, were there no one else. It has no key that is undefined. */
function wantedBy({ open, outcome }: Saving, entry: Entry): EntryContent {
  if (outcome.type === 'update_entry') return contentOf(withUpdate(entry, outcome));
  const uniqueId = outcome.uniqueId ?? open.document.uniqueId ?? entry.uniqueId;
  return JSON.parse(JSON.stringify(contentOf({ ...outcome, uniqueId })));
}

/** A key of an update that no form has asked for, such as a new token, is simply set. */
const keysToJoin = async ({ open, outcome }: Saving, entry: Entry): Promise<string[]> =>
  outcome.type === 'update_entry'
    ? askedOnTheWay(open, Object.keys(outcome.data ?? {}))
    : [...new Set([...Object.keys(outcome.data), ...Object.keys(entry.data)])];

/** The flow's data, with each change of others that it can take in. */
async function joinData(open: OpenFlow, sides: Sides, keys: string[], mine: object, theirs: object) {
  const parts = keys.map((key) => ({ key, ...join(sidesAt(sides, key)) }));
  const clashes = parts.filter((part) => part.clashes.length).map(({ key }) => key);
  const changes = parts.filter(({ key, value }) => !isEqual(value, getOwn(mine, key)));
  const withChanges = (data: object, taken: typeof changes): object =>
    JSON.parse(JSON.stringify({ ...data, ...Object.fromEntries(taken.map(({ key, value }) => [key, value])) }));
  const isSound = (data: object) => keepsSecretsInPlace(open, data, [mine, theirs]);

  const whole = withChanges(mine, changes);
  if (await isSound(whole)) return { data: whole, clashes };
  let data = mine;
  for (const change of changes) {
    const tried = withChanges(data, [change]);
    const place = sidesAt(sides, change.key);
    if (await isSound(tried)) data = tried;
    else if (!holds(place.told, place.theirs)) clashes.push(change.key);
  }
  return { data, clashes: [...new Set(clashes)] };
}

/** The keys that others have changed, that the flow has not shown, and that a secret which it saves depends on. */
async function movedUnderSecrets(open: OpenFlow, sides: Sides, data: object, theirs: object): Promise<string[]> {
  if (open.document.entryStep === undefined || !sides.opened) return [];
  const moved: string[] = [];
  for (const key of new Set([...Object.keys(theirs), ...Object.keys(sides.opened.value ?? {})])) {
    const place = sidesAt(sides, key);
    if (holds(place.opened, place.theirs) || holds(place.told, place.theirs)) continue;
    if (!isEqual(getOwn(data, key), place.theirs)) continue;
    const unbound = await unboundKeys(open, data, { ...data, [key]: place.opened?.value });
    if (unbound.some((secret) => !isEqual(getOwn(data, secret), getOwn(theirs, secret)))) moved.push(key);
  }
  const asked = moved.length ? await askedOnTheWay(open, moved) : [];
  return moved.filter((key) => !asked.includes(key));
}

export async function revisedEntry(saving: Saving, entry: Entry): Promise<Revised> {
  const { open } = saving;
  const { opened, seen = [], told } = open.document.entryBase ?? {};
  const mine = wantedBy(saving, entry);
  const sides = { mine, theirs: entry, opened: opened && { value: opened }, seen, told: told && { value: told } };
  const keys = await keysToJoin(saving, entry);
  const { data, clashes } = await joinData(open, sidesAt(sides, 'data'), keys, mine.data, entry.data);
  clashes.push(...(await movedUnderSecrets(open, sidesAt(sides, 'data'), data, entry.data)));
  const title = join(sidesAt(sides, 'title'));
  // Where both saves have changed the data, their titles are taken to be made from it, and are no changes of their own.
  const isRename = [opened?.data, data].some((other) => isEqual(other, entry.data));
  const uniqueId = join(sidesAt(sides, 'uniqueId')).value;
  return {
    // A join gives one of the values that it was given.
    content: contentOf({ title: title.value, data, uniqueId } as EntryContent),
    clashes: isRename && title.clashes.length ? [...clashes, 'title'] : clashes,
  };
}
