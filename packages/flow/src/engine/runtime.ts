import type { Flow } from '../define-flow.js';
import { RateLimit } from '../live/rate-limit.js';
import { RunningCalls } from '../live/running-calls.js';
import type { Entry } from '../steps.js';
import type { FlowStore } from '../stores/store.js';
import { isTimeout, TIMEOUT_RULE } from './time-limits.js';
import { Watches } from './watches.js';

/** Where an exception came from, as far as that is known. */
export interface ErrorSource {
  handler?: string | undefined;
  flowId?: string | undefined;
  step?: string | undefined;
  entryId?: string | undefined;
  /** The owner of a record that cannot be read. */
  user?: string | undefined;
}

export interface ManagerOptions {
  flows: readonly Flow[];
  store: FlowStore;
  /** A flow with no submit or Back for this long expires, and an ended one is forgotten. The default is an hour. */
  idleMs?: number;
  /** How long a step stays locked after its process has died. The default is 10 seconds. */
  leaseMs?: number;
  /** For steps that have no `timeoutMs` of their own, and for `start`, `summary` and the hooks. */
  timeoutMs?: number | undefined;
  /** For each user. The default is 20. */
  maxOpenFlows?: number;
  /** Requests for options, checks and actions, for each user in each process. The default is 600. */
  maxCallsPerMinute?: number;
  /** With false, reading an entry migrates it in memory only, and an earlier deploy can still read it. */
  saveMigrations?: boolean;
  /** The public address of the API's `/callback` route. The default is taken from the request that starts a flow. */
  callbackUrl?: string;
  /** Gets each exception of a step, hook, migration or the store. The default logs it. */
  onError?: (error: unknown, source: ErrorSource) => unknown;
  /** Told once an entry has been saved or deleted, in the process that did it, unless that dies or loses the store. */
  onEntry?: (change: 'created' | 'updated' | 'deleted', entry: Entry) => unknown;
  /** Gets each background task, for hosts that freeze a process once it has answered. */
  waitUntil?: (task: Promise<unknown>) => void;
}

/** What others may do with the lease of a running step. */
export interface HeldLease {
  renew(): Promise<void>;
  handOver(): Promise<void>;
}

/** What the parts of one manager share. */
export interface Runtime extends Omit<ManagerOptions, 'flows' | 'onError'> {
  flows: ReadonlyMap<string, Flow>;
  idleMs: number;
  leaseMs: number;
  maxOpenFlows: number;
  /** The leases that this process holds, by flow. */
  leases: Map<string, HeldLease>;
  /** The tasks whose lease is being taken. */
  starting: Set<Promise<unknown>>;
  isClosed: boolean;
  startedAt: number;
  /** The unreadable records that `onError` has been told of. */
  reported: Set<string>;
  watches: Watches;
  calls: RunningCalls;
  rateLimit: RateLimit;
  report(error: unknown, source?: ErrorSource): void;
}

function withDefaultTimeout(flow: Flow, timeoutMs: number | undefined): Flow {
  if (timeoutMs === undefined) return flow;
  const steps = Object.entries(flow.steps).map(([name, step]) => [
    name,
    { ...step, timeoutMs: step.timeoutMs ?? timeoutMs },
  ]);
  return { ...flow, steps: Object.fromEntries(steps) };
}

export function createRuntime(options: ManagerOptions): Runtime {
  const {
    idleMs = 3_600_000,
    leaseMs = 10_000,
    maxOpenFlows = 20,
    maxCallsPerMinute = 600,
    onError = console.error,
  } = options;
  for (const [name, value] of Object.entries({ idleMs, leaseMs, maxOpenFlows, maxCallsPerMinute })) {
    if (!Number.isSafeInteger(value) || value < 1) throw new TypeError(`${name} must be a positive integer.`);
  }
  if (!isTimeout(options.timeoutMs)) throw new TypeError(`timeoutMs ${TIMEOUT_RULE}.`);
  if (typeof options.store?.commit !== 'function')
    throw new TypeError('`store` must be a flow store. Is an `await` missing?');
  const flows = new Map<string, Flow>();
  for (const flow of options.flows) {
    if (flows.has(flow.handler)) throw new TypeError(`Two flows have the handler "${flow.handler}".`);
    flows.set(flow.handler, withDefaultTimeout(flow, options.timeoutMs));
  }
  // A hook that fails must not fail the request as well.
  const report = (error: unknown, source: ErrorSource = {}) =>
    void (async () => onError(error, source))().catch(console.error);
  return {
    ...options,
    flows,
    idleMs,
    leaseMs,
    maxOpenFlows,
    leases: new Map(),
    starting: new Set(),
    isClosed: false,
    startedAt: Date.now(),
    reported: new Set(),
    watches: new Watches(),
    calls: new RunningCalls(),
    rateLimit: new RateLimit(maxCallsPerMinute),
    report,
  };
}

/** 128 random bits. */
export const randomId = (): string =>
  crypto.getRandomValues(new Uint8Array(16)).reduce((id, byte) => id + byte.toString(16).padStart(2, '0'), '');

export const isId = (id: unknown): id is string => typeof id === 'string' && /^[\da-f]{32}$/.test(id);
