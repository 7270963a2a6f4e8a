// Zod drops a promise when it meets one that it did not expect, or when something else throws while one is pending.
// The rejection of such a promise would end the process. So inside Zod nothing may throw or reject: each exception
// is kept here, and thrown once Zod is done.

/** The promises and exceptions of one run of a Zod schema. */
export class Validation {
  readonly #pending: Promise<unknown>[] = [];
  readonly #thrown: unknown[] = [];

  /** Runs one node. After an exception, this and every later node give `refused()`, so no more user code runs. */
  guard<Result>(run: () => Result | Promise<Result>, refused: () => Result): Result | Promise<Result> {
    if (this.#thrown.length) return refused();
    const keep = (error: unknown) => {
      this.#thrown.push(error);
      return refused();
    };
    try {
      const result = run();
      if (!(result instanceof Promise)) return result;
      const heard = result.catch(keep);
      this.#pending.push(heard);
      return heard;
    } catch (error) {
      return keep(error);
    }
  }

  /** What `conclude` makes of the root's result, or the first exception. It is a promise only if a node gave one. */
  finish<Result, Verdict>(
    result: Result | Promise<Result>,
    conclude: (result: Result) => Verdict,
  ): Verdict | Promise<Verdict> {
    const end = (settled: Result) => {
      if (this.#thrown.length) throw this.#thrown[0];
      return conclude(settled);
    };
    if (!this.#pending.length && !(result instanceof Promise)) return end(result);
    return Promise.all(this.#pending)
      .then(() => result)
      .then(end);
  }
}

/** Keeps a rejection from ending the process before, or without, anyone awaiting it. */
export const silence = (promise: Promise<unknown>): void => void promise.catch(() => {});
