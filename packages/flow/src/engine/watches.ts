// The store is polled, so that it makes no difference which process runs a task.
import { FlowError } from '../flow-error.js';
import type { FlowResult } from '../wire.js';
import { unlessAborted } from './time-limits.js';

const PAUSE_MS = { progress: 200, external: 500 };
/** For each user. Over HTTP, so many take about 60 MB. */
const MAX_WATCHES = 2000;

/** A result as JSON, of which each watcher makes a copy of its own. */
interface Sight {
  text: string;
  /** Until the next look. Undefined where the flow waits for a person, or has ended. */
  pauseMs: number | undefined;
}

/** A look that has yet to begin. Whoever joins it therefore gets nothing older than what they have seen. */
interface Look {
  sight: Promise<Sight | undefined>;
  watchers: number;
  timer: ReturnType<typeof setTimeout> | undefined;
}

function sightOf(result: FlowResult): Sight {
  const isWaiting = result.type === 'external' || (result.type === 'progress' && !result.errors);
  return { text: JSON.stringify(result), pauseMs: isWaiting ? PAUSE_MS[result.type] : undefined };
}

/** Those who follow flows in this process. However many follow one flow, they share each read after their first. */
export class Watches {
  readonly #looks = new Map<string, Look>();
  readonly #counts = new Map<string, number>();
  #isClosed = false;

  /** Ends each watch in place of its next look, since the store may be closed by then. */
  close(): void {
    this.#isClosed = true;
  }

  /** `get` must refuse a flow that is not the user's, since only its first call is this watcher's alone. */
  async *watch(user: string, flowId: string, signal: AbortSignal, get: () => Promise<FlowResult>) {
    if (signal.aborted) return;
    if (this.#counts.get(user) === MAX_WATCHES)
      throw new FlowError(429, `At most ${MAX_WATCHES} event streams may be open. Fetch the current step instead.`);
    this.#count(user, 1);
    try {
      const look = async () => sightOf(await get());
      let sight = await unlessAborted(signal, look());
      for (let last = ''; sight; ) {
        const { text, pauseMs } = sight;
        if (text !== last) yield JSON.parse(text) as FlowResult;
        last = text;
        if (pauseMs === undefined || signal.aborted) return;
        sight = await this.#nextLook(flowId, pauseMs, look, signal);
      }
    } finally {
      this.#count(user, -1);
    }
  }

  #count(user: string, change: number): void {
    const count = (this.#counts.get(user) ?? 0) + change;
    if (count) this.#counts.set(user, count);
    else this.#counts.delete(user);
  }

  async #nextLook(flowId: string, pauseMs: number, look: () => Promise<Sight>, signal: AbortSignal) {
    const next = this.#looks.get(flowId) ?? this.#schedule(flowId, pauseMs, look);
    next.watchers++;
    try {
      return await unlessAborted(signal, next.sight);
    } finally {
      if (!--next.watchers && this.#looks.get(flowId) === next) {
        clearTimeout(next.timer);
        this.#looks.delete(flowId);
      }
    }
  }

  #schedule(flowId: string, pauseMs: number, look: () => Promise<Sight>): Look {
    let timer: Look['timer'];
    const sight = new Promise<Sight | undefined>((resolve) => {
      timer = setTimeout(() => {
        this.#looks.delete(flowId);
        resolve(this.#isClosed ? undefined : look());
      }, pauseMs);
    });
    const next = { sight, timer, watchers: 0 };
    this.#looks.set(flowId, next);
    return next;
  }
}
