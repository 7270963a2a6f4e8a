import { FlowError } from '../flow-error.js';

/** No standard has a status for this. It is nginx's, and only a log will see it. */
const callerLeft = () => new FlowError(499, 'The caller has left.');

/** The options, checks and actions that this process is working on. They hold no lease that could tell them to stop. */
export class RunningCalls {
  readonly #byFlow = new Map<string, Set<AbortController>>();

  /** Runs a call with a signal. Once that fires, the call is refused at once, even if its work goes on. */
  async run<T>(flowId: string, caller: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (caller?.aborted) throw callerLeft();
    const controller = new AbortController();
    const leave = () => controller.abort();
    const calls = this.#byFlow.get(flowId) ?? new Set();
    this.#byFlow.set(flowId, calls.add(controller));
    caller?.addEventListener('abort', leave);
    try {
      return await new Promise<T>((resolve, reject) => {
        controller.signal.addEventListener('abort', () =>
          reject(caller?.aborted ? callerLeft() : new FlowError(409, 'The call was stopped. Fetch the current step.')),
        );
        work(controller.signal).then(resolve, reject);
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
