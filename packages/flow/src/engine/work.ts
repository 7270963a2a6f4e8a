import { FlowError } from '../flow-error.js';
import type { Outcome } from '../outcomes.js';
import type { Step, WorkContext } from '../steps.js';
import type { FlowResult } from '../wire.js';
import type { Answer } from './answer.js';
import { conclude } from './conclude.js';
import { type FlowDocument, sourceOf } from './document.js';
import { runHook } from './hooks.js';
import { Lease } from './lease.js';
import { forcedAbort, type Plan, planOutcome, planReject } from './plan.js';
import type { Runtime } from './runtime.js';
import { settlesWithin, TIMED_OUT, TimeoutError, unlessAborted } from './time-limits.js';
import { contextOf, type OpenFlow, stepOf } from './view.js';
import { UNKNOWN } from './wire-errors.js';

/** A task that takes its process down with it must not be started for ever. */
const MAX_ATTEMPTS = 3;
/** Progress is written at most this often. */
const REPORT_MS = 100;

type Work = (context: WorkContext) => Outcome | Promise<Outcome>;

/** Calls a step's code, whose signal fires when its time is up. */
async function outcomeOf(runtime: Runtime, open: OpenFlow, lease: Lease, work: Work): Promise<Outcome> {
  const { step } = open.document;
  const { timeoutMs = Infinity } = stepOf(open.flow, step) ?? runtime;
  const outcome = work({ ...contextOf(open), signal: lease.signal });
  if (!(await settlesWithin(timeoutMs, unlessAborted(lease.signal, Promise.resolve(outcome))))) {
    const error = new TimeoutError(step ? `The step "${step}"` : '`start`', timeoutMs);
    runtime.report(error, sourceOf(open));
    lease.timeOut(error);
  }
  return outcome;
}

/** Runs a step's code and plans its outcome. An exception is reported, and becomes a generic error at that step. */
async function attempt(runtime: Runtime, open: OpenFlow, lease: Lease, work: Work, answer?: Answer): Promise<Plan> {
  const plan = await lease.run(async () => {
    try {
      const outcome = await outcomeOf(runtime, open, lease, work);
      return lease.signal.aborted ? undefined : await planOutcome(runtime, open, outcome, answer);
    } catch (error) {
      // Throwing is how most code answers an abort signal.
      if (lease.signal.aborted) return undefined;
      if (!open.document.step) throw error;
      runtime.report(error, sourceOf(open));
      return planReject(runtime, open, { errors: UNKNOWN }, answer);
    }
  });
  // The flow ends, since a second try would run beside code that may never have stopped.
  if (lease.signal.reason instanceof TimeoutError) return forcedAbort(lease.saved, TIMED_OUT);
  return plan ?? { document: open.document };
}

/** Runs a step's code under its lease, saves the outcome, and starts the next step's task if it has one. */
export const perform = (
  runtime: Runtime,
  open: OpenFlow,
  lease: Lease,
  work: Work,
  answer?: Answer,
): Promise<FlowResult> => settle(runtime, open, lease, () => attempt(runtime, open, lease, work, answer));

async function settle(runtime: Runtime, open: OpenFlow, lease: Lease, plan: () => Promise<Plan>): Promise<FlowResult> {
  let result: FlowResult;
  try {
    result = await conclude(runtime, lease, await plan());
  } finally {
    // The lease of a flow that is ending stays with its clean-up.
    if (lease.isHeld && !lease.isCleaningUp) await lease.abandon();
  }
  await ensureTask(runtime, { ...open, ...lease.saved });
  return result;
}

async function runTask(
  runtime: Runtime,
  open: OpenFlow,
  step: Step & { kind: 'progress' },
  lease: Lease,
  attempts: number,
): Promise<Plan> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let fraction = 0;
  let isOver = false;
  const withFraction = (document: FlowDocument) =>
    isOver ? document : { ...document, stay: { ...document.stay, task: { attempts, fraction } } };
  const report = (reported: number) => {
    if (isOver || !Number.isFinite(reported)) return;
    fraction = Math.min(Math.max(reported, 0), 1);
    timer ??= setTimeout(() => {
      timer = undefined;
      lease.renew(withFraction);
    }, REPORT_MS);
  };

  const plan = await attempt(runtime, open, lease, (context) => {
    if (attempts > MAX_ATTEMPTS) throw new Error(`The task was interrupted ${MAX_ATTEMPTS} times.`);
    return step.run({ ...context, report });
  });
  isOver = true;
  clearTimeout(timer);
  async function revertedIfRefused(plan: Plan): Promise<Plan> {
    // After a cancel, the clean-up reverts; after a takeover, the work is another process's.
    if (plan.shown && plan.document.stay.refusal && !lease.signal.aborted) {
      const { timeoutMs = Infinity } = step;
      const revert = { name: 'revert', source: sourceOf(open), timeoutMs, run: () => step.revert?.(contextOf(open)) };
      await lease.run(() => runHook(runtime, revert));
      const { stay, entryBase } = plan.document;
      if (!lease.signal.aborted) await lease.renew((document) => ({ ...document, stay, entryBase }));
    }
    return plan;
  }
  const { onClash } = plan;
  return onClash
    ? { ...plan, onClash: async (...clash) => revertedIfRefused(await onClash(...clash)) }
    : revertedIfRefused(plan);
}

/** A manager that is closed leaves tasks to others, also one whose lease it was taking at that moment. */
async function leaseForTask(runtime: Runtime, open: OpenFlow, attempts: number): Promise<Lease | undefined> {
  if (runtime.isClosed) return undefined;
  const { document } = open;
  const taking = Lease.take(runtime, open, { ...document, stay: { ...document.stay, task: { attempts } } }).then(
    async (lease) => {
      if (!runtime.isClosed) return lease;
      await lease?.handOver();
      return undefined;
    },
  );
  runtime.starting.add(taking);
  return taking.finally(() => runtime.starting.delete(taking));
}

/** Starts the task of a progress step in the background, unless it has failed or a living process is on it. */
export async function ensureTask(runtime: Runtime, open: OpenFlow): Promise<void> {
  const { document } = open;
  const step = stepOf(open.flow, document.step);
  if (step?.kind !== 'progress' || document.stay.refusal || document.ending) return;
  const attempts = (document.stay.task?.attempts ?? 0) + 1;
  const lease = await leaseForTask(runtime, open, attempts);
  if (!lease) return;
  const started = { ...open, ...lease.saved };
  const task = settle(runtime, started, lease, () => runTask(runtime, started, step, lease, attempts)).catch(
    (error) => {
      // A FlowError here says that the flow was cancelled or taken over, and no request is waiting to hear it.
      if (!(error instanceof FlowError)) runtime.report(error, sourceOf(open));
    },
  );
  runtime.waitUntil?.(task);
}
