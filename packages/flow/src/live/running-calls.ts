import { TimeoutError } from '../engine/time-limits.js';
import { FlowError } from '../flow-error.js';

/** No standard has a status for this. It is nginx's, and only a log will see it. */
const callerLeft = () => new FlowError(499, 'The caller has left.');

function refusalFor(signal: AbortSignal, caller: AbortSignal | undefined): FlowError {
  if (caller?.aborted) return callerLeft();
  if (signal.reason instanceof TimeoutError) return new FlowError(504, 'The call took too long.');
  return new FlowError(409, 'The call was stopped. Fetch the current step.');
}

/** The options, checks and actions that this process is working on. They hold no lease that could tell them to stop. */
export class RunningCalls {
  readonly #byFlow = new Map<string, Set<AbortController>>();

  /** Runs a call with a signal. Once that fires, the call is refused at once, even if its work goes on. */
  async run<T>(
    flowId: string,
    caller: AbortSignal | undefined,
    work: (controller: AbortController) => Promise<T>,
  ): Promise<T> {
    if (caller?.aborted) throw callerLeft();
    const controller = new AbortController();
    const leave = () => controller.abort();
    const calls = this.#byFlow.get(flowId) ?? new Set();
    this.#byFlow.set(flowId, calls.add(controller));
    caller?.addEventListener('abort', leave);
    try {
      return await new Promise<T>((resolve, reject) => {
        controller.signal.addEventListener('abort', () => reject(refusalFor(controller.signal, caller)));
        work(controller).then(resolve, reject);
      });
    } finally {
      caller?.removeEventListener('abort', leave);
      calls.delete(controller);
      if (!calls.size) this.#byFlow.delete(flowId);
    }
  }

  stop(flowId: string): void {
    for (const controller of this.#byFlow.get(flowId) ?? []) controller.abort();
  }

  stopAll(): void {
    for (const flowId of this.#byFlow.keys()) this.stop(flowId);
  }
}
