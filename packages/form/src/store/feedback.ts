// Which errors are on show, and when each comes and goes.
import { isEqual } from '../../../core/src/internal.js';
import type { Located } from './errors.js';
import { type FieldState, lineOf, type Problem, problemOf } from './field.js';
import { eachVisible } from './find.js';
import type { FormState, Outcome } from './form-state.js';
import { createCourt, type Judge, type Verdict } from './judge.js';
import { locate } from './locate.js';
import { needsOmitting } from './omit.js';
import { faultsInPlaceOf, reveal, unfoldTo, unlock } from './reach.js';
import { read } from './read.js';
import { reconsider, stopKeeping } from './reconsider.js';
import { unsettle } from './refill.js';
import { notify } from './signal.js';
import { hasUnread } from './traits.js';

/** An asynchronous refinement may call a server, so it is asked again only after a pause in typing. */
const PAUSE_MS = 250;

export function createFeedback(form: FormState) {
  const { status, handlers } = form;
  const court = createCourt(() => ({ root: form.root, schema: handlers.current.schema ?? form.deserialized }));
  /** The fields that show an error from outside. */
  const blamed = new Set<FieldState>();
  /** The fields that show an error of the form's own. */
  const showing = new Set<FieldState>();
  let pause: ReturnType<typeof setTimeout> | undefined;

  const verdictOf = (judge: Judge) => reconsider(form.root, judge, !!handlers.current.schema);

  /** Errors go and change at once, but `mayAppear` only on leaving a field or on submit. */
  function display({ found }: Verdict, mayAppear: boolean): void {
    let hasChanged = false;
    for (const field of mayAppear ? new Set([...showing, ...found.keys()]) : showing) {
      const error = field.isTouched ? found.get(field) : undefined;
      if (error) showing.add(field);
      else showing.delete(field);
      if (isEqual(error, field.error)) continue;
      field.error = error;
      hasChanged = true;
      notify(field);
    }
    if (hasChanged) notify(status);
  }

  /** A refinement that throws is no reason to interrupt typing. The submit will say that it failed. */
  function displayWhenKnown(mayAppear: boolean): void {
    const heard = court.hear((judge) => display(verdictOf(judge), mayAppear));
    if (heard instanceof Promise) heard.catch(console.error);
  }

  function refresh(): void {
    clearTimeout(pause);
    if (!showing.size) return;
    if (court.isAsynchronous()) pause = setTimeout(displayWhenKnown, PAUSE_MS, false);
    else displayWhenKnown(false);
  }

  function clearServerError(field: FieldState): void {
    if (!blamed.delete(field)) return;
    field.serverError = undefined;
    notify(field);
    notify(status);
  }

  function blame(field: FieldState, problem: Problem, path: Located['path'] = []): void {
    field.serverError ??= { ...problem, path };
    blamed.add(field);
    notify(field);
  }

  function refuse(faulty: Iterable<FieldState>): void {
    status.onRefusal?.();
    for (const field of faulty) unfoldTo(field);
    status.refusals++;
  }

  /** Shows all that is wrong, with each field that has an error brought within the person's reach. */
  function showAll(judge: Judge): Outcome {
    const first = verdictOf(judge);
    for (const error of first.errors) reveal(form.root, error);
    const verdict = first.found.size ? verdictOf(judge) : first;
    eachVisible(form.root, (field) => {
      field.isTouched = true;
    });
    display(verdict, true);
    const { found, input, output } = verdict;
    for (const field of found.keys()) unlock(field);
    if (found.size) refuse(found.keys());
    return { isValid: !found.size, input, output };
  }

  return {
    refresh,

    /** What is wrong in each field, whether or not it is on show. */
    faults: () => court.hear((judge) => verdictOf(judge).found),

    afterChange(field: FieldState): void {
      for (const each of lineOf(field)) clearServerError(each);
      unsettle(field);
      refresh();
    },

    /** The focus has left a field. */
    leave(field: FieldState): void {
      field.isTouched = true;
      displayWhenKnown(true);
    },

    checkAll(): Outcome | Promise<Outcome> {
      blamed.forEach(clearServerError);
      court.forget();
      const { version } = form.values;
      const input = read(form.root).value;
      const isReadable = !hasUnread(form.root);
      return court.hear((judge) => {
        if (form.values.version === version) return showAll(judge);
        // The person has typed on during the wait. What goes out is still what they submitted, or nothing.
        const { value: output, issues } = court.ask(input);
        return isReadable && !issues ? { isValid: true, input, output } : { ...showAll(judge), isValid: false };
      });
    },

    /** Puts each error from outside at its field, and gives those that have no visible one. */
    place(errors: readonly Located[]): Located[] {
      const unplaced: Located[] = [];
      blamed.forEach(clearServerError);
      for (const error of errors) reveal(form.root, error);
      for (const error of errors) {
        const [field, rest] = locate(form.root, error);
        stopKeeping(field, error);
        const isOfSchema = !!error.code && !error.params?.custom;
        const inShownBranch = isOfSchema && rest.length ? faultsInPlaceOf(field) : undefined;
        if (inShownBranch) for (const [each, fault] of inShownBranch) blame(each, fault);
        else if (isOfSchema && needsOmitting(field, { ...error, path: rest })) blame(field, error, rest);
        else if (field === form.root || rest.length) unplaced.push(error);
        else blame(field, error);
      }
      if (errors.length) refuse(blamed);
      return unplaced;
    },

    /** The fields that have an error to show. */
    faulty(): FieldState[] {
      const found: FieldState[] = [];
      if (!showing.size && !blamed.size && !form.gate) return found;
      eachVisible(form.root, (field) => {
        if (field.parent && problemOf(field)) found.push(field);
      });
      return found;
    },
  };
}
