// The engine is synchronous, but another library's schema inside ours may not be. A validation that can wait stops at
// such a schema, awaits its answer, and starts again with the answers that it has.

/** Calls another library's `validate`, or gives what that call has answered before. */
export type Ask = (call: () => unknown) => unknown;

/** Runs a validation until it needs no further answer. It gives a promise only where it had to wait. */
export function awaiting<Result>(run: (ask: Ask) => Result, answers: unknown[] = []): Result | Promise<Result> {
  let asked = 0;
  let pending: Promise<unknown> | undefined;
  const ask: Ask = (call) => {
    if (asked < answers.length) return answers[asked++];
    const answer = call();
    if (answer instanceof Promise) {
      pending = answer;
      throw pending;
    }
    answers[asked++] = answer;
    return answer;
  };
  try {
    return run(ask);
  } catch (thrown) {
    if (!pending) throw thrown;
    return pending.then((answer) => awaiting(run, [...answers, answer]));
  }
}
