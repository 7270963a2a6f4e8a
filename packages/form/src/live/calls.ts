// All requests of one form: shared where they are the same, bounded in time, and queued where no one waits for them.

/** Of the requests that no one waits for, so many run at once. */
const MAX_RUNNING = 4;
/** So many of them may start without a pause. After that, each is given back after `REFILL_MS`. */
const BURST = 20;
const REFILL_MS = 200;

const MAX_REMEMBERED = 50;
const REMEMBER_MS = 30_000;

export interface Call<Answer> {
  send(signal: AbortSignal): Promise<Answer>;
  /** Withdraws this caller. The request is aborted when it has none left. */
  signal: AbortSignal;
  timeoutMs: number;
  /** A person is waiting for it. */
  isUrgent: boolean;
  /** Calls with the same key get the same answer, also for a while after it has come. */
  key?: string;
}

interface Request {
  answer: Promise<unknown>;
  callers: number;
  controller: AbortController;
  start(): void;
  answeredAt?: number;
}

/** Rejects when the signal is aborted, whether or not the work heeds it. */
function until<Answer>(signal: AbortSignal, work: Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

export type Calls = ReturnType<typeof createCalls>;

/** `isPaced`: the other side has a rate limit, most of which is to be left for what the person does. */
export function createCalls(isPaced: () => boolean) {
  const shared = new Map<string, Request>();
  const queue = new Set<Request>();
  let running = 0;
  let spent = 0;
  let refill: ReturnType<typeof setTimeout> | undefined;

  function advance(): void {
    for (const request of queue) {
      if (running >= MAX_RUNNING || (spent >= BURST && isPaced())) break;
      queue.delete(request);
      running++;
      spent++;
      request.start();
      const end = () => {
        running--;
        advance();
      };
      request.answer.then(end, end);
    }
    if (!isPaced()) spent = 0;
    if (!spent || refill) return;
    refill = setTimeout(() => {
      refill = undefined;
      spent--;
      advance();
    }, REFILL_MS);
  }

  function createRequest({ send, timeoutMs, key }: Call<unknown>): Request {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let start = () => {};
    const sent = new Promise<void>((resolve) => {
      start = resolve;
    }).then(() => {
      controller.signal.throwIfAborted();
      timer = setTimeout(() => controller.abort(new Error('No answer came in time.')), timeoutMs);
      return send(controller.signal);
    });
    const answer = until(controller.signal, sent).finally(() => clearTimeout(timer));
    const request: Request = { answer, callers: 0, controller, start };
    const forget = () => {
      queue.delete(request);
      if (key !== undefined && shared.get(key) === request) shared.delete(key);
    };
    controller.signal.addEventListener('abort', forget);
    answer.then(() => {
      request.answeredAt = Date.now();
    }, forget);
    queue.add(request);
    if (key !== undefined) shared.set(key, request);
    return request;
  }

  function forgetOld(): void {
    for (const [key, { answeredAt }] of shared) {
      if (answeredAt === undefined) continue;
      if (shared.size > MAX_REMEMBERED || Date.now() - answeredAt > REMEMBER_MS) shared.delete(key);
    }
  }

  return {
    async make<Answer>(call: Call<Answer>): Promise<Answer> {
      call.signal.throwIfAborted();
      forgetOld();
      const request = (call.key !== undefined && shared.get(call.key)) || createRequest(call);
      if (call.isUrgent && queue.delete(request)) request.start();
      advance();
      request.callers++;
      const leave = () => --request.callers || request.answeredAt !== undefined || request.controller.abort();
      call.signal.addEventListener('abort', leave);
      try {
        // A key names one kind of request, and so one type of answer.
        return (await until(call.signal, request.answer)) as Answer;
      } finally {
        call.signal.removeEventListener('abort', leave);
      }
    },

    /** Drops the answers that are remembered. */
    forget: () => shared.clear(),

    stop(): void {
      clearTimeout(refill);
      refill = undefined;
    },
  };
}
