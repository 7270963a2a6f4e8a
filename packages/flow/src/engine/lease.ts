import type { Change, CommitStatus } from '../stores/store.js';
import { commit } from './commit.js';
import { type FlowDocument, isLeased, loadFlow, revise, type SavedFlow, saveFlow, sourceOf } from './document.js';
import { type Runtime, randomId } from './runtime.js';
import { settlesWithin, type TimeoutError, unlessAborted } from './time-limits.js';

/** A renewal is also how a process learns that another has cancelled its flow. */
const MAX_RENEWAL_MS = 1000;
/** How long code gets to heed its signal, before what it has done is undone. */
const MAX_STOPPING_MS = 2000;

export const newLease = (runtime: Runtime, id = randomId()) => ({ id, until: Date.now() + runtime.leaseMs });

/**
 * The right to work on one flow, kept in the flow's own record and renewed while this process lives. Each write
 * names the version that it replaces, so a process that has lost its lease cannot change anything.
 */
export class Lease {
  readonly #runtime: Runtime;
  readonly #id: string;
  readonly #abort = new AbortController();
  readonly #timer: ReturnType<typeof setInterval>;
  #queue: Promise<unknown> = Promise.resolve();
  #work: Promise<unknown> | undefined;
  saved: SavedFlow;
  isHeld = true;
  isCleaningUp = false;

  /** For a flow that has just been saved with a new lease. */
  constructor(runtime: Runtime, saved: SavedFlow) {
    this.#runtime = runtime;
    this.#id = `${saved.document.lease?.id}`;
    this.saved = saved;
    this.#timer = setInterval(() => this.renew(), Math.min(runtime.leaseMs / 3, MAX_RENEWAL_MS));
    runtime.leases.set(saved.record.id, this);
  }

  /** Takes the lease, unless another process has it or gets there first. */
  static async take(runtime: Runtime, saved: SavedFlow, document = saved.document): Promise<Lease | undefined> {
    const taken =
      !isLeased(saved.document) && (await saveFlow(runtime, saved, { ...document, lease: newLease(runtime) }));
    return taken ? new Lease(runtime, taken) : undefined;
  }

  /** Fires when the flow is cancelled, the step times out or the lease is lost. */
  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  /** Runs the application's code. Once the signal fires this gives nothing, whether or not that code has stopped. */
  async run<T>(work: () => Promise<T>): Promise<T | undefined> {
    if (this.signal.aborted) return undefined;
    const running = work();
    this.#work = running;
    return unlessAborted(this.signal, running);
  }

  /** Gives the code that `run` has left behind a moment to stop. */
  async workStopped(): Promise<void> {
    await settlesWithin(Math.min(this.#runtime.leaseMs, MAX_STOPPING_MS), this.#work);
  }

  timeOut(error: TimeoutError): void {
    this.#abort.abort(error);
  }

  /** Writes what `change` makes of the document, and gives the lease up unless `keep`. Undefined writes nothing. */
  write(
    change: (document: FlowDocument) => FlowDocument | undefined,
    keep: boolean,
    more: Change[] = [],
    pausesMs: readonly number[] = [],
  ): Promise<CommitStatus> {
    return this.#inTurn(async () => {
      const document = this.isHeld && change(this.saved.document);
      if (!document) return 'conflict';
      const lease = keep ? newLease(this.#runtime, this.#id) : undefined;
      const { put, ...next } = revise(this.#runtime, this.saved, { ...document, lease });
      const status = await commit(this.#runtime.store, [{ put }, ...more], pausesMs);
      if (status === 'conflict') await this.#catchUp();
      if (status === 'ok') this.saved = next;
      if (status === 'ok' && !keep) this.stop();
      return status;
    });
  }

  /** Deletes the flow. */
  remove(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.isHeld) await this.#runtime.store.commit([{ remove: this.saved.record }]);
      this.stop();
    });
  }

  async renew(change = (document: FlowDocument) => document): Promise<void> {
    await this.write(change, true).catch((error) => this.#runtime.report(error, sourceOf(this.saved)));
  }

  /** Leaves the flow as it is, for any process to go on with. */
  async abandon(change = (document: FlowDocument) => document): Promise<void> {
    await this.write(change, false).catch((error) => this.#runtime.report(error, sourceOf(this.saved)));
    this.stop();
    this.#abort.abort();
  }

  /** Abandons the flow on purpose, so this run of its task does not count as interrupted. */
  handOver(): Promise<void> {
    return this.abandon((document) => {
      const { stay } = document;
      const task = stay.task && { ...stay.task, attempts: Math.max(stay.task.attempts - 1, 0) };
      return { ...document, stay: { ...stay, task } };
    });
  }

  /** Stops renewing. A lease that is still in the record then runs out by itself. */
  stop(): void {
    this.isHeld = false;
    clearInterval(this.#timer);
    if (this.#runtime.leases.get(this.saved.record.id) === this) this.#runtime.leases.delete(this.saved.record.id);
  }

  /** Writes go one at a time, or a renewal would conflict with the step's own outcome. */
  #inTurn<T>(write: () => Promise<T>): Promise<T> {
    const written = this.#queue.then(write);
    this.#queue = written.catch(() => {});
    return written;
  }

  /** A cancel leaves the lease in place, so that whoever runs the step also reverts it. */
  async #catchUp(): Promise<void> {
    const current = await loadFlow(this.#runtime, this.saved.record.id);
    if (current?.document.lease?.id === this.#id) this.saved = current;
    else this.stop();
    if (!this.isHeld || this.saved.document.ending) this.#abort.abort();
  }
}
