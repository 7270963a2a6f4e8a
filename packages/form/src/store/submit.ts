import { type Located, listErrors, SUBMIT_FAILED } from './errors.js';
import type { FieldState } from './field.js';
import type { FormState, Outcome } from './form-state.js';
import type { InUse } from './in-use.js';
import { read } from './read.js';
import { notify } from './signal.js';
import { hasUnread } from './traits.js';

interface Submitting extends FormState {
  inUse: InUse | undefined;
}

/** `load` fetches what every submit must wait for. Neither gives a promise where there is nothing to fetch. */
type Loaders = Record<'load' | 'loadInUse', () => Promise<unknown> | undefined>;

/** Whether it takes more than the schema to judge a field: it has a blank row, or a text that may be padded. */
function needsCare(field: FieldState): boolean {
  const { value, isEdited, descriptor, children } = field;
  const isBlankRow = descriptor.name === undefined && !children.length && value === undefined;
  const mayBeUntidy = isEdited && typeof value === 'string' && (!!descriptor.branches || /^[^!-~]|[^!-~]$/.test(value));
  return isBlankRow || mayBeUntidy || children.some(needsCare);
}

/** Stands in for `errorsIn` where that could not be fetched. */
function plainRefusalsIn(answer: { errors?: unknown; ok?: unknown; success?: unknown }): Located[] {
  const hasFailed = answer instanceof Error || (answer.ok ?? answer.success) === false;
  return hasFailed && !answer.errors
    ? [SUBMIT_FAILED]
    : listErrors(answer.errors ?? [answer].flat().filter((each) => 'path' in Object(each)));
}

/** Checks the input and hands it over. Valid input goes out within the call, where nothing has to be waited for. */
export async function submit(form: Submitting, { load, loadInUse }: Loaders): Promise<boolean> {
  const { status, handlers } = form;
  const refusalsIn = async (answer: unknown) => {
    if (typeof answer !== 'object' || !answer) return [];
    await loadInUse();
    return form.inUse?.errorsIn(answer) ?? plainRefusalsIn(answer);
  };
  if (status.isBusy) return false;
  status.beforeSubmit?.();
  status.isBusy = true;
  status.errors = [];
  status.given = [];
  notify(status);
  let outcome: Outcome | undefined;
  let errors: readonly Located[] = [];
  try {
    const loading = load();
    if (loading) await loading;
    const confirm = form.gate && (await form.gate());
    let isSure = false;
    if (!form.inUse) {
      const input = read(form.root).value;
      const isPlain = !needsCare(form.root);
      const answer = (handlers.current.schema ?? form.deserialized)?.['~standard'].validate(input);
      const result = answer instanceof Promise ? await answer : answer;
      // The issues of our own schemas are our errors.
      const unshown = hasUnread(form.root) ? [{ path: [] }] : ((result?.issues ?? []) as Located[]);
      outcome = { isValid: !unshown.length, input, output: result && 'value' in result && result.value, unshown };
      isSure = outcome.isValid && isPlain;
      if (!isSure) await loadInUse();
    }
    const checked = (!isSure && form.inUse?.checkAll()) || (outcome as Outcome);
    outcome = checked instanceof Promise ? await checked : checked;
    if (confirm && outcome.isValid) outcome.isValid = await confirm();
    const { schema, onSubmit } = handlers.current;
    if (outcome.isValid)
      errors = await refusalsIn(await onSubmit?.((schema ? outcome.output : outcome.input) as never));
    else errors = outcome.unshown ?? [];
  } catch (error) {
    errors = error instanceof AggregateError ? [] : await refusalsIn(error);
    if (!errors.length) {
      console.error(error);
      errors = [SUBMIT_FAILED];
    }
  }
  status.isBusy = false;
  // Errors that were set while `onSubmit` ran are its refusal.
  await form.show(errors.length ? errors : status.given);
  return !!outcome?.isValid && !status.given.length;
}
