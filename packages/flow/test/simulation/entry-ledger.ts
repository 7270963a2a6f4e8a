// Each version that an entry has had, held against what its writer typed and knew.
import { isDeepStrictEqual } from 'node:util';
import { short } from './database.js';
import { logOf } from './flow-ledger.js';
import type { World } from './world.js';

/** The keys that people type. No value is typed twice, so each names its writer. */
export const TYPED_KEYS = ['host', 'password', 'low', 'high'];

export function createEntryLedger(world: World, ledger) {
  const entries = new Map();
  const demand = (id: string, holds: unknown, text: string) =>
    world.demand(holds, 'entries', `entry ${short(id)} ${text}`);

  /** A flow saves what was typed on its way, and replaces only values that its person knew of. */
  function checkSave(entry, data, result): void {
    const flow = ledger.flow(result.flow_id);
    const name = `flow ${short(flow.id)}`;
    demand(entry.id, !flow.isSaved, `is the second save of ${name}`);
    flow.isSaved = true;
    const sent = Object.assign({}, ...logOf(result).map((token) => flow.submits.get(token)?.input));
    for (const key of TYPED_KEYS) {
      const isKept = !flow.typed.has(sent[key]) || data[key] === sent[key];
      demand(entry.id, isKept, `has ${data[key]}, though ${name} sent ${sent[key]}`);
      if (!entry.writes || data[key] === entry.data[key]) continue;
      const isPlainChange = flow.typed.has(data[key]) && entry.firstHeldAt[entry.data[key]] < flow.openedAt;
      const wasWarned = entry.firstHeldAt[entry.data[key]] < flow.warnedAt[key];
      if (wasWarned) world.reached.add('save after a warning');
      const text = `${name} replaced ${key} ${entry.data[key]} with ${data[key]}, and no one saw a warning`;
      world.demand(isPlainChange || wasWarned, 'saves', text);
    }
  }

  function onCommit(changes): void {
    const removed = entries.get(changes[0].remove?.id);
    if (removed) removed.isDeleted = true;
    const [put, end] = ['entry', 'result'].map((kind) => changes.find((change) => change.put?.kind === kind)?.put);
    if (!put) return;
    const { id, owner } = put;
    const { data } = JSON.parse(put.body);
    const entry = entries.get(id) ?? { id, owner, data: {}, firstHeldAt: {}, writes: 0, announced: [] };
    world.note(`entry ${short(id)} is now ${JSON.stringify(data)}`);
    demand(id, !entry.isDeleted, 'is back after it was deleted');
    if (end) checkSave(entry, data, JSON.parse(end.body).result);
    const { marks = [] } = data;
    const keepsMarks = (entry.data.marks ?? []).every((mark) => marks.includes(mark));
    world.demand(keepsMarks, 'saves', `entry ${short(id)} went from the marks ${entry.data.marks} to ${marks}`);
    demand(id, new Set(marks).size === marks.length, `has an update twice: ${marks}`);
    // A value may come back, and a warning of it then still holds.
    for (const key of TYPED_KEYS) if (data[key] !== entry.data[key]) entry.firstHeldAt[data[key]] ??= world.next();
    entries.set(id, Object.assign(entry, { data, writes: entry.writes + 1 }));
  }

  return {
    onCommit,
    of: (user: string) => [...entries.values()].filter(({ owner, isDeleted }) => owner === user && !isDeleted),
    announced(change: string, { id, data }): void {
      if (change === 'deleted') return;
      const entry = entries.get(id);
      entry?.announced.push(data.marks?.at(-1));
      demand(id, entry?.announced.length <= entry?.writes, 'was announced more often than it was saved');
    },
    /** `updateEntry` has answered. */
    updated({ id, data, announced }, mark: string): void {
      demand(id, data.marks?.includes(mark), `lacks the acknowledged update ${mark}`);
      demand(id, announced.includes(mark), `has the update ${mark}, and onEntry was not told`);
      world.reached.add('updateEntry');
    },
    /** A flow has answered that it has saved. */
    saved({ flow_id, result: { entry_id } }): void {
      demand(entry_id, entries.has(entry_id) && ledger.flow(flow_id).isSaved, 'was acknowledged and never saved');
    },
    checkStored(records): void {
      const stored = new Map(records.map(({ id, body }) => [id, JSON.parse(body)]));
      for (const { id, data, isDeleted } of entries.values())
        demand(
          id,
          isDeepStrictEqual(stored.get(id)?.data, isDeleted ? undefined : data),
          'is not as it was last saved',
        );
      const claims = records.filter(({ id }) => stored.get(id).uniqueId);
      const names = claims.map(({ id, owner }) => `${owner} ${stored.get(id).uniqueId}`);
      world.demand(new Set(names).size === names.length, 'entries', `two entries share a uniqueId: ${names}`);
    },
  };
}
