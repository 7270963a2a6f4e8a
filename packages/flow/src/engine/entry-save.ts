// What the outcome of a flow makes of the entry that the flow was opened on.

import type { Path } from '../../../core/src/index.js';
import { isEqual } from '../../../core/src/internal.js';
import type { CreateEntry, UpdateEntry } from '../outcomes.js';
import type { Entry, Untyped } from '../steps.js';
import type { EntryContent, FlowDocument } from './document.js';
import { contentOf } from './entry-base.js';
import { withUpdate } from './entry-update.js';
import { join, joinKeys, type Sides, sidesAt } from './three-way.js';

/** An outcome that saves. `asked` are the keys of an update that a form on the way has a field for. */
export type Saving = CreateEntry | (UpdateEntry & { asked: string[] });

export interface Revised {
  content: EntryContent;
  /** The keys of the data, or `title`, in which the content undoes a change that the person does not know of. */
  clashes: string[];
}

const outermost = (paths: Path[]) => [...new Set(paths.map(([key]) => `${key}`))];

function sidesOf({ entryBase = {} }: FlowDocument, mine: EntryContent, entry: Entry): Sides {
  const { opened, seen = [], told } = entryBase;
  return {
    // As it will be stored, with no key that is undefined.
    mine: JSON.parse(JSON.stringify(mine)),
    theirs: contentOf(entry),
    opened: opened && { value: opened },
    seen,
    told: told && { value: told },
  };
}

function replaced(document: FlowDocument, outcome: CreateEntry, entry: Entry): Revised {
  const uniqueId = outcome.uniqueId ?? document.uniqueId ?? entry.uniqueId;
  const sides = sidesOf(document, contentOf({ ...outcome, uniqueId }), entry);
  const data = joinKeys(sidesAt(sides, 'data'));
  const title = join(sidesAt(sides, 'title'));
  // A title that has changed along with the data is taken to be made from it, and is no change of its own.
  const wasRenamed = title.clashes.length > 0 && isEqual(document.entryBase?.opened?.data, entry.data);
  // A join gives one of the values that it was given, or an object of such.
  const content = { title: title.value, data: data.value, uniqueId: join(sidesAt(sides, 'uniqueId')).value };
  return { content: content as EntryContent, clashes: wasRenamed ? ['title'] : outermost(data.clashes) };
}

/** An update sets the keys that it names, but not one that a form has merely given back. */
function updated(document: FlowDocument, outcome: UpdateEntry & { asked: string[] }, entry: Entry): Revised {
  const mine = contentOf(withUpdate(entry, outcome));
  const { value, clashes } = joinKeys(sidesAt(sidesOf(document, mine, entry), 'data'), outcome.asked);
  const answers = Object.fromEntries(outcome.asked.map((key) => [key, undefined]));
  return {
    content: contentOf(withUpdate({ ...entry, ...mine }, { data: { ...answers, ...(value as Untyped) } })),
    // Whoever opens one setting and changes it means to replace whatever it is.
    clashes: document.entryStep === undefined ? outermost(clashes) : [],
  };
}

export const revisedEntry = (document: FlowDocument, outcome: Saving, entry: Entry): Revised =>
  outcome.type === 'create_entry' ? replaced(document, outcome, entry) : updated(document, outcome, entry);
