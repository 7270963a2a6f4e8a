// One of a step's own buttons, such as "Test connection".
import { isEqual } from '../../../core/src/internal.js';
import type { ActionAnswer, ActionDescriptor } from '../../../flow/src/internal.js';
import { errorsOf } from '../flow/results.js';
import { type Located, listErrors } from '../store/errors.js';
import { type FieldState, lineOf } from '../store/field.js';
import { fieldAt } from '../store/paths.js';
import { read } from '../store/read.js';
import { setValueAt } from '../store/set-value.js';
import { createSignal, notify, type Signal } from '../store/signal.js';
import type { Context } from './context.js';
import { inputWith, snapshotOf } from './request-input.js';
import { createTask } from './task.js';
import type { Refusal } from './transport.js';

const ACTION_TIMEOUT_MS = 120_000;

export interface ActionResult extends Pick<ActionAnswer, 'message' | 'description_placeholders'> {
  isSuccess: boolean;
  /** Those that are about no field. The others stand at theirs. */
  errors: readonly Located[];
}

export interface Action extends Signal {
  readonly name: string;
  isBusy: boolean;
  result: ActionResult | undefined;
  /** Does nothing while it is busy. */
  run(): Promise<void>;
}

/** What a form does for its actions. */
export interface Host {
  /** Shows what is missing or wrong in these fields and in no others. Resolves to whether nothing is. */
  validate(fields: readonly FieldState[]): Promise<boolean>;
}

function failureOf(refusal: Refusal): ActionAnswer {
  if (refusal && errorsOf(refusal)) return refusal;
  const code = refusal?.status === 429 ? 'too_many_requests' : 'action_failed';
  return { error_details: [{ path: [], code, params: {}, message: code }] };
}

export function createAction(context: Context, host: Host, { name, needs }: ActionDescriptor) {
  const { form, calls, transport } = context;
  const task = createTask();
  /** What its fields held when it was sent. */
  let given: unknown;
  let shown: readonly Located[] | undefined;

  /** A key that has no field just now is of another branch. */
  const fields = (): FieldState[] =>
    needs?.flatMap((key) => {
      const [field, rest] = fieldAt(form.root, [key]);
      return rest.length ? [] : [field];
    }) ?? [form.root];

  function update(isBusy: boolean, result?: ActionResult): void {
    action.isBusy = isBusy;
    action.result = result;
    notify(action);
  }

  function clear(): void {
    task.cancel();
    given = undefined;
    if (shown && form.status.given === shown && !form.status.isBusy) form.show([]);
    shown = undefined;
    update(false);
  }

  function fill(values: ActionAnswer['values']): void {
    for (const [key, value] of Object.entries(values ?? {})) {
      try {
        setValueAt(form, [key], value);
      } catch (error) {
        console.warn(`Fieldwright: a value from the action "${name}" is left out: ${error}`);
      }
    }
  }

  function accept(answer: ActionAnswer): void {
    const errors = listErrors(errorsOf(answer));
    // Its own values are no change that outdates it.
    given = undefined;
    if (!errors.length) fill(answer.values);
    given = snapshotOf(fields());
    const ofFields = errors.filter(({ path }) => path.length);
    if (ofFields.length && !form.status.isBusy) {
      shown = ofFields;
      form.show(ofFields);
    }
    // It may have made something that a source lists.
    calls.forget();
    const { message, description_placeholders } = answer;
    const ofForm = errors.filter(({ path }) => !path.length);
    update(false, { isSuccess: !errors.length, errors: ofForm, message, description_placeholders });
  }

  const action: Action = {
    ...createSignal(),
    name,
    isBusy: false,
    result: undefined,
    async run() {
      if (action.isBusy || form.status.isBusy) return;
      form.status.beforeSubmit?.();
      clear();
      update(true);
      task.start(0, async (signal) => {
        const isValid = await host.validate(fields());
        if (signal.aborted) return;
        if (!isValid) return update(false);
        given = snapshotOf(fields());
        const input = needs ? inputWith(form.root, fields()) : read(form.root).value;
        const send = async (aborted: AbortSignal) => transport().action?.({ name, input }, aborted);
        const answer = await calls
          .make({ send, signal, isUrgent: true, timeoutMs: ACTION_TIMEOUT_MS })
          .catch(failureOf);
        if (!signal.aborted) accept(answer ?? {});
      });
      await task.finish();
    },
  };

  return {
    action,
    needs,
    stop: clear,
    /** Called after each change in the form. */
    follow(): void {
      if (given && !isEqual(given, snapshotOf(fields()))) clear();
    },
  };
}

/** Whether a field is one of these, or inside one. */
export const isWithin = (field: FieldState, holders: readonly FieldState[]): boolean =>
  lineOf(field).some((each) => holders.includes(each));
