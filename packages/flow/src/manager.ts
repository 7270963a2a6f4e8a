import { callBack, cancelFlow, getFlow, submitFlow } from './engine/actions.js';
import { goBack } from './engine/back.js';
import { sweep } from './engine/ending.js';
import { deleteEntry, loadEntry } from './engine/entries.js';
import { listEntries, listSummaries, type Migrated, migrateEntries, pageOfSummaries } from './engine/entry-lists.js';
import { changeEntry, type EntryChange } from './engine/entry-update.js';
import { abortFlowsOn, listFlows } from './engine/find.js';
import { guarded } from './engine/guarded.js';
import { createRuntime, type ManagerOptions, type Runtime } from './engine/runtime.js';
import { saveDraft } from './engine/save-draft.js';
import { type StartOptions, startFlow } from './engine/start.js';
import { type LiveCalls, liveCalls } from './live/calls.js';
import type { Entry } from './steps.js';
import type { EntryPage, EntryPageOptions, EntrySummary, FlowClient, FlowResult, FlowSummary } from './wire.js';

const SWEEP_MS = 60_000;
const MAX_USER_LENGTH = 256;

/** One user's flows and entries. It is also a client for `<ConfigFlow>`, in a wizard with no server. */
export interface UserFlows extends FlowClient {
  start(handler: string, options?: StartOptions): Promise<FlowResult>;
  watch(flowId: string, signal: AbortSignal): AsyncIterable<FlowResult>;
  draft: NonNullable<FlowClient['draft']>;
  options: LiveCalls['options'];
  check: LiveCalls['check'];
  action: LiveCalls['action'];
  /** The flows that are open. */
  list(): Promise<FlowSummary[]>;
  entries(): Promise<Entry[]>;
  entry(entryId: string): Promise<Entry | undefined>;
  /** The entries as a browser may see them. */
  entrySummaries(): Promise<EntrySummary[]>;
  /** The same, a page at a time, in the order of their ids. */
  entryPage(options?: EntryPageOptions): Promise<EntryPage>;
  /** Merges what `change` gives into an entry, atomically. `change` runs again if another save gets in between. */
  updateEntry(entryId: string, change: EntryChange): Promise<Entry>;
  deleteEntry(entryId: string): Promise<void>;
}

export interface FlowManager {
  readonly handlers: readonly string[];
  forUser(user: string): UserFlows;
  /** Every user's entries, with their secrets, as a server needs them when it starts. */
  entries(): Promise<Entry[]>;
  /** Saves every entry in the version of its flow, whatever `saveMigrations` says. */
  migrateEntries(): Promise<Migrated>;
  /** Goes on from an external step, given the query or posted form of its callback. */
  callback(params: Record<string, string>, user?: string): Promise<FlowResult>;
  /** Expires idle flows. It also runs by itself once a minute. */
  sweep(): Promise<void>;
  /** Stops the sweeping, ends event streams, and leaves running steps to another process. The store stays open. */
  close(): Promise<void>;
}

function forUser(runtime: Runtime, user: string): UserFlows {
  // A database would cut or mend such a text, and two users could then become one.
  if (typeof user !== 'string' || !user || user.length > MAX_USER_LENGTH || /[\p{Cc}\p{Cs}]/u.test(user)) {
    throw new TypeError(`A user's id must be a string of 1 to ${MAX_USER_LENGTH} printable characters.`);
  }
  const get = (flowId: string) => guarded(runtime, { flowId }, getFlow(runtime, user, flowId));

  return {
    get,
    start: (handler, options = {}) => guarded(runtime, { handler }, startFlow(runtime, user, handler, options)),
    submit: (flowId, input, options = {}) =>
      guarded(runtime, { flowId }, submitFlow(runtime, user, flowId, input, options)),
    back: (flowId, options = {}) => guarded(runtime, { flowId }, goBack(runtime, user, flowId, options)),
    draft: (flowId, draft, options = {}) =>
      guarded(runtime, { flowId }, saveDraft(runtime, user, flowId, draft, options)),
    cancel: (flowId) => guarded(runtime, { flowId }, cancelFlow(runtime, user, flowId)),
    ...liveCalls(runtime, user),
    watch: (flowId, signal) => runtime.watches.watch(user, flowId, signal, () => get(flowId)),
    list: () => guarded(runtime, {}, listFlows(runtime, user)),
    entries: () => guarded(runtime, {}, listEntries(runtime, user)),
    entry: async (entryId) => (await guarded(runtime, { entryId }, loadEntry(runtime, user, entryId)))?.entry,
    entrySummaries: () => guarded(runtime, {}, listSummaries(runtime, user)),
    entryPage: (options = {}) => guarded(runtime, {}, pageOfSummaries(runtime, user, options)),
    updateEntry: (entryId, change) => changeEntry(runtime, user, entryId, change),
    async deleteEntry(entryId) {
      await guarded(runtime, { entryId }, deleteEntry(runtime, user, entryId));
      // One that is missed here ends when it is next looked at.
      await abortFlowsOn(runtime, user, entryId).catch((error) => runtime.report(error, { entryId }));
    },
  };
}

/** Runs flows on a store. It keeps nothing that matters in memory, so any number of managers may share the store. */
export function createFlowManager(options: ManagerOptions): FlowManager {
  const runtime = createRuntime(options);
  const timer = setInterval(() => sweep(runtime).catch(runtime.report), SWEEP_MS);
  // In a browser, a timer is a number.
  (timer as { unref?(): void }).unref?.();
  return {
    handlers: [...runtime.flows.keys()],
    forUser: (user) => forUser(runtime, user),
    entries: () => listEntries(runtime),
    migrateEntries: () => migrateEntries(runtime),
    callback: (params, user) => guarded(runtime, {}, callBack(runtime, user, params)),
    sweep: () => sweep(runtime),
    async close() {
      clearInterval(timer);
      runtime.isClosed = true;
      runtime.calls.stopAll();
      runtime.watches.close();
      const handovers = [...runtime.leases.values()].map((lease) => lease.handOver());
      await Promise.allSettled([...handovers, ...runtime.starting]);
    },
  };
}
