import type { FlowClient, FlowResult } from '../../../flow/src/index.js';
import { POLL_MS } from './events.js';
import { isOurs, isPassing, type ShownResult } from './results.js';
import { heardWithin, MAX_SILENCE_MS } from './silence.js';

interface Follower {
  client(): FlowClient;
  current(): ShownResult;
  onResult(result: FlowResult): void;
  onFailure(error: Error): void;
}

/** Follows a waiting step by events where the backend has them, and by polling where not or while it is away. */
export async function follow({ client, current, onResult, onFailure }: Follower, signal: AbortSignal): Promise<void> {
  const { flow_id: id } = current();
  const hasEvents = isOurs(current());
  let wasPassing = false;
  while (!signal.aborted) {
    try {
      if (hasEvents)
        for await (const result of client().watch?.(id, signal) ?? []) if (!signal.aborted) onResult(result);
    } catch {
      // The request below finds out why.
    }
    if (signal.aborted) return;
    // What follows a passing result is ready now, but a backend that repeats one is not asked without a pause.
    const isReady = isPassing(current()) && !wasPassing;
    wasPassing = isPassing(current());
    await new Promise((resolve) => setTimeout(resolve, isReady ? 0 : POLL_MS));
    if (signal.aborted) return;
    try {
      const answer = client().get(id);
      // In Home Assistant this runs the step, which may take any time.
      const result = await (hasEvents ? heardWithin(MAX_SILENCE_MS, signal, answer) : answer);
      if (!signal.aborted) onResult(result);
    } catch (error) {
      if (!signal.aborted) onFailure(error as Error);
    }
  }
}
