import { FlowError } from '../flow-error.js';
import type { Outcome } from '../outcomes.js';
import type { Step, WorkContext } from '../steps.js';
import type { FlowResult } from '../wire.js';
import { conclude } from './conclude.js';
import { type FlowDocument, sourceOf } from './document.js';
import { Lease } from './lease.js';
import { type Answer, type Plan, planOutcome, planReject } from './plan.js';
import { type Runtime, runHook } from './runtime.js';
import { contextOf, type OpenFlow, stepOf } from './view.js';
import { UNKNOWN } from './wire-errors.js';

/** A task that takes its process down with it must not be started for ever. */
const MAX_ATTEMPTS = 3;
/** Progress is written at most this often. */
const REPORT_MS = 100;

type Work = (context: WorkContext) => Outcome | Promise<Outcome>;

/** Runs a step's code and plans its outcome. An exception is reported, and becomes a generic error at that step. */
async function attempt(runtime: Runtime, open: OpenFlow, lease: Lease, work: Work, answer?: Answer): Promise<Plan> {
  try {
    return await planOutcome(runtime, open, await work({ ...contextOf(open), signal: lease.signal }), answer);
  } catch (error) {
    // Throwing is how most code answers an abort signal.
    if (lease.signal.aborted) return { document: open.document };
    if (!open.document.step) throw error;
    runtime.report(error, sourceOf(open));
    return planReject(runtime, open, { errors: UNKNOWN }, answer);
  }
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
    if (lease.isHeld) await lease.abandon();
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
      await runHook(runtime, sourceOf(open), () => step.revert?.(contextOf(open)));
      await lease.renew((document) => ({ ...document, stay: plan.document.stay }));
    }
    return plan;
  }
  const { onClash } = plan;
  return onClash
    ? { ...plan, onClash: async (...clash) => revertedIfRefused(await onClash(...clash)) }
    : revertedIfRefused(plan);
}

/** Starts the task of a progress step in the background, unless it has failed or a living process is on it. */
export async function ensureTask(runtime: Runtime, open: OpenFlow): Promise<void> {
  const { document } = open;
  const step = stepOf(open.flow, document.step);
  if (step?.kind !== 'progress' || document.stay.refusal || document.ending) return;
  const attempts = (document.stay.task?.attempts ?? 0) + 1;
  const lease = await Lease.take(runtime, open, { ...document, stay: { ...document.stay, task: { attempts } } });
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
