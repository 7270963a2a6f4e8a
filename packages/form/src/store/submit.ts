import { type Located, listErrors, SUBMIT_FAILED } from './errors.js';
import type { FormState, Outcome } from './form-state.js';
import type { InUse } from './in-use.js';
import { askSchema, needsCare } from './shortcut.js';
import { notify } from './signal.js';

interface Submitting extends FormState {
  inUse: InUse | undefined;
}

/** `load` fetches what every submit must wait for. Neither gives a promise where there is nothing to fetch. */
type Loaders = Record<'load' | 'loadInUse', () => Promise<unknown> | undefined>;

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
      const isPlain = !needsCare(form.root);
      const asked = askSchema(form);
      outcome = asked instanceof Promise ? await asked : asked;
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
  if (errors.length && form.inUse) errors = await form.inUse.tryWithoutDefaults(outcome?.input, errors);
  status.isBusy = false;
  // Errors that were set while `onSubmit` ran are its refusal.
  await form.show(errors.length ? errors : status.given);
  return !!outcome?.isValid && !status.given.length;
}
