// The `check` of one field.
import { isEqual } from '../../../core/src/internal.js';
import { errorsOf } from '../flow/results.js';
import { type Located, listErrors } from '../store/errors.js';
import type { FieldState, Problem } from '../store/field.js';
import { read } from '../store/read.js';
import type { Context } from './context.js';
import { dependenciesOf, requestAbout, snapshotOf } from './request-input.js';
import { createTask, PAUSE_MS } from './task.js';

/** A check that takes longer is left to the submit. */
export const CHECK_TIMEOUT_MS = 10_000;

/** The error that is about the field or a part of it, with what is left of its path. */
function problemAt(path: Located['path'], errors: Located[]): Problem | undefined {
  const error = errors.find((each) => path.every((key, at) => `${key}` === `${each.path[at]}`));
  return error && { ...error, path: error.path.slice(path.length) };
}

export function createCheck(context: Context, field: FieldState, onChange: () => void) {
  const { form, calls, transport } = context;
  const task = createTask();
  let given: unknown;
  let problem: Problem | undefined;
  let isPending = false;

  function update(pending: boolean, found: Problem | undefined): void {
    if (pending === isPending && found === problem) return;
    isPending = pending;
    problem = found;
    onChange();
  }

  function start(pauseMs: number, isUrgent: boolean): void {
    task.start(pauseMs, async (signal) => {
      const involved = [field, ...dependenciesOf(field)];
      const isBlank = (read(field).value ?? '') === '';
      const isDue = !isBlank && !(await context.invalid(involved)).length;
      if (signal.aborted) return;
      update(isDue, undefined);
      if (!isDue) return;
      const request = requestAbout(form.root, field, involved);
      const send = async (aborted: AbortSignal) => transport().check?.(request, aborted);
      // Whatever keeps it from answering must not keep the person from going on.
      const answer = await calls.make({ send, signal, isUrgent, timeoutMs: CHECK_TIMEOUT_MS }).catch(() => {});
      if (!signal.aborted) update(false, answer ? problemAt(request.path, listErrors(errorsOf(answer))) : undefined);
    });
  }

  return {
    stop: task.cancel,
    problem: () => problem,
    isPending: () => isPending,

    /** Called after each change in the form. What the form has opened with is not checked until something changes. */
    follow(): void {
      const involved = [field, ...dependenciesOf(field)];
      const now = snapshotOf(involved);
      if (isEqual(now, given)) return;
      const isFirst = !given;
      given = now;
      task.cancel();
      update(false, undefined);
      if (involved.some(({ hasEdits }) => hasEdits)) start(PAUSE_MS, !isFirst);
    },

    /** Waits for the answer. A refusal may be outdated by now, and with `isFinal` so may any answer. */
    confirm(isFinal: boolean): Promise<void> {
      if (!task.isRunning() && (isFinal || problem)) start(0, !isFinal);
      return task.finish();
    },
  };
}
