import { errorsIn, type Located } from './errors.js';
import type { FieldState } from './field.js';
import type { FormState, Outcome } from './form-state.js';
import type { InUse } from './in-use.js';
import { read } from './read.js';
import { notify } from './signal.js';
import { eachVisible } from './traits.js';

interface Submitting extends FormState {
  inUse: InUse | undefined;
  show(errors: readonly Located[]): Promise<void>;
}

type Loaders = Record<'loadChecks' | 'loadInUse', () => Promise<void> | undefined>;

/** What a widget could not read, and whether there is a row that may be refused for being blank. */
function ownFaults(root: FieldState) {
  const unread: Located[] = [];
  let hasBlankRow = false;
  eachVisible(root, (field) => {
    const { name } = field.descriptor;
    if (field.problem && !field.isNull) unread.push({ ...field.problem, path: name === undefined ? [] : [name] });
    hasBlankRow ||= field !== root && name === undefined && read(field).value === undefined;
  });
  return { unread, hasBlankRow };
}

/** Checks the input and hands it over. Valid input goes out within the call, where nothing has to be waited for. */
export async function submit(form: Submitting, { loadChecks, loadInUse }: Loaders): Promise<boolean> {
  const { status, handlers } = form;
  if (status.isBusy) return false;
  status.beforeSubmit?.();
  status.isBusy = true;
  status.errors = [];
  notify(status);
  let outcome: Outcome | undefined;
  let errors: readonly Located[] = [];
  try {
    const loading = loadChecks();
    if (loading) await loading;
    if (!form.inUse) {
      const input = read(form.root).value;
      const answer = (handlers.current.schema ?? form.deserialized)?.['~standard'].validate(input);
      const result = answer instanceof Promise ? await answer : answer;
      const { unread, hasBlankRow } = ownFaults(form.root);
      // The issues of our own schemas are our errors.
      const unshown = [...unread, ...((result?.issues ?? []) as Located[])];
      outcome = { isValid: !unshown.length, input, output: result && 'value' in result && result.value, unshown };
      if (unshown.length || hasBlankRow) await loadInUse();
    }
    const checked = form.inUse?.checkAll() ?? (outcome as Outcome);
    outcome = checked instanceof Promise ? await checked : checked;
    const { schema, onSubmit } = handlers.current;
    if (outcome.isValid) errors = await errorsIn(await onSubmit?.((schema ? outcome.output : outcome.input) as never));
    else errors = outcome.unshown ?? [];
  } catch (error) {
    errors = error instanceof AggregateError ? [] : await errorsIn(error);
    if (!errors.length) {
      console.error(error);
      errors = [{ path: [], code: 'submit_failed' }];
    }
  }
  status.isBusy = false;
  await form.show(errors);
  return !!outcome?.isValid && !errors.length;
}
