import type { FormResult } from '../../../flow/src/internal.js';
import {
  createFormStore,
  createInUse,
  createSecondTry,
  type FormStore,
  fieldAt,
  type Located,
  read,
  type Session,
  stepFields,
} from '../../../form/src/internal.js';
import { type Fault, faultsAt } from './answer-error.js';
import type { Question } from './answer-sheet.js';
import { enter, type Filling } from './enter.js';
import { explain, hintFor } from './explain.js';
import { sentences } from './hints.js';
import { plain } from './unquoted.js';

export async function openForm(result: FormResult): Promise<FormStore> {
  const form = createFormStore({
    fields: stepFields(result),
    initial: undefined,
    idPrefix: result.step_id,
    handlers: { current: {} },
    load: async () => ({ default: createInUse }),
  });
  await form.prepare();
  return form;
}

export const questionOf = (result: FormResult, { root: { descriptor } }: FormStore): Question => ({
  step: result.step_id,
  fields: (descriptor.schema ?? []).map(({ name }) => name),
  isList: ['list', 'tuple', 'multi_select'].includes(`${descriptor.type}`),
  isLast: result.last_step === true,
});

async function checkedInput(filling: Filling, step: string, answer: unknown): Promise<unknown> {
  const { form, texts } = filling;
  const isConfirmation = plain(answer) === true && form.root.descriptor.schema?.length === 0;
  const isGiven = (answer ?? undefined) !== undefined && !isConfirmation;
  const misfits = isGiven ? await enter(filling, form.root, answer) : [];
  if (misfits.length) throw faultsAt(step, misfits);
  const outcome = await form.inUse?.checkAll();
  if (outcome?.isValid) return outcome.input;
  const found = (await form.inUse?.faults()) ?? [];
  throw faultsAt(
    step,
    [...found].map(([field, problem]) => explain(field, problem, problem.path ?? [], texts)),
  );
}

/** The server's errors. Where a value is not on offer, the first page of what is tells what may have been meant. */
async function refusals({ form, texts }: Filling, session: Session, errors: readonly Located[]): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const error of errors) {
    const [field, rest] = fieldAt(form.root, error.path);
    const fault = explain(field, error, rest, texts);
    const request = { path: [...error.path], input: read(form.root).value };
    const asking = error.code === 'no_longer_offered' && session.live()?.options?.(request, AbortSignal.timeout(5000));
    const page = await Promise.resolve(asking).catch(() => undefined);
    faults.push(page ? { ...fault, message: sentences('This is not on offer', hintFor(field, page.options)) } : fault);
  }
  return faults.length ? faults : [{ path: [], code: 'invalid', message: 'The server did not take the answer.' }];
}

/** Fills in a step's form and submits it. `textsNow` has the placeholders that came with a refusal. */
export async function answerForm(
  filling: Filling,
  { session, step, textsNow }: { session: Session; step: string; textsNow(): Filling['texts'] },
  answer: unknown,
  signal: AbortSignal,
): Promise<void> {
  const input = await checkedInput(filling, step, answer);
  signal.throwIfAborted();
  let hasStayed = false;
  async function send(sent: unknown) {
    const stay = await session.submit(sent);
    hasStayed = !!stay;
    return stay;
  }
  filling.form.handlers.current.onSubmit = send;
  const { errorsIn, tryWithoutDefaults } = createSecondTry(filling.form);
  const errors = await tryWithoutDefaults(input, await errorsIn(await send(input)));
  if (hasStayed) throw faultsAt(step, await refusals({ ...filling, texts: textsNow() }, session, errors));
}
