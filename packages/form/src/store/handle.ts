// A form as code sees it.
import { getOwn, isEqual, isPlainObject } from '../../../core/src/internal.js';
import { assign } from './assign.js';
import { editing } from './editing.js';
import { type FormErrors, type Located, listErrors } from './errors.js';
import type { FieldState } from './field.js';
import { eachVisible } from './find.js';
import type { FormStore } from './form-store.js';
import type { FieldPath, FormValues, GivenValues, ValueAt } from './path-types.js';
import { keysOf, pathOf } from './paths.js';
import { read } from './read.js';
import { resetForm } from './refill.js';
import { setValueAt } from './set-value.js';
import { hasUnread } from './traits.js';
import { type CustomRules, widgetPicker } from './widget-rules.js';

export interface Handle<Input> {
  /** The input as it would be submitted, valid or not, before the schema's transforms. */
  getValues(): FormValues<Input>;
  /** Sets a value as if the person had entered it. The focus and the caret stay where they are. */
  setValue<const Path extends FieldPath<Input>>(
    path: Path,
    value: GivenValues<ValueAt<Input, Path>> | null | undefined,
  ): void;
  /** Shows errors as a refused submit does, in place of those that were set before. */
  setErrors(errors: FormErrors | null | undefined): void;
  /** Takes back all edits and errors. With `values`, those become the initial values. */
  reset(values?: GivenValues<Input>): void;
  /** Resolves to whether the input was valid and `onSubmit` accepted it. */
  submit(): Promise<boolean>;
  /** The input differs from the initial values. */
  readonly isDirty: boolean;
  readonly isSubmitting: boolean;
}

/** One that is typed again may be spelt with other zeros. */
const isMoment = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(value);

/** A text that was opened as '' is left out once someone has typed in it and emptied it again. That is no change. */
function isSameInput(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((x, at) => isSameInput(x, b[at]));
  if (isMoment(a) && isMoment(b)) return a === b || Date.parse(a) === Date.parse(b);
  if (!isPlainObject(a) || !isPlainObject(b)) return isEqual(a === '' ? undefined : a, b === '' ? undefined : b);
  return Object.keys({ ...a, ...b }).every((key) => isSameInput(getOwn(a, key), getOwn(b, key)));
}

/** `onClick={form.reset}` gives it an event. */
const isEvent = (value: unknown) => typeof (value as Event | undefined)?.preventDefault === 'function';

/** The errors that code or a server has set, and that no edit has taken back since. */
function errorsFromOutside({ root, status }: FormStore): Located[] {
  const errors = [...status.errors];
  eachVisible(root, (field) => {
    if (field.serverError) errors.push({ ...field.serverError, path: [...pathOf(field)] });
  });
  return errors;
}

export function createHandle<Input>(store: FormStore) {
  store.root.model.editing = editing;
  let untouched: { initial: unknown; root: FieldState; input: unknown } | undefined;
  let drawnWith = '';

  function untouchedInput(): unknown {
    const { initial, root } = store;
    if (untouched?.root !== root || untouched.initial !== initial)
      untouched = { initial, root, input: read(store.open()).value };
    return untouched.input;
  }

  const handle: Handle<Input> = {
    getValues: () => read(store.root).value as FormValues<Input>,
    setValue: (path, value) => setValueAt(store, keysOf(path), value),
    setErrors: (errors) => void store.show(listErrors(errors)),
    reset(values) {
      if (values !== undefined && !isEvent(values)) store.initial = values;
      resetForm(store);
    },
    submit: () => store.submit(),
    get isDirty() {
      const { root } = store;
      return root.hasEdits && (hasUnread(root) || !isSameInput(read(root).value, untouchedInput()));
    },
    get isSubmitting() {
      return store.status.isBusy;
    },
  };

  /** A handle is made before its form is drawn, and so before it is known which fields have widgets of their own. */
  function drawWith(widgets: CustomRules | undefined): void {
    const keys = Object.keys(widgets ?? {}).join();
    if (keys === drawnWith) return;
    drawnWith = keys;
    const old = store.root;
    const errors = errorsFromOutside(store);
    old.model.pick = widgetPicker(widgets, store.handlers.current);
    store.root = store.open();
    const quietly = { change: () => {} };
    if (old.hasEdits) assign(quietly, store.root, read(old).value);
    // This is called while the form is being drawn, when no one may be told of a change.
    if (errors.length) Promise.resolve(errors).then(store.show);
  }

  return { handle, drawWith };
}
