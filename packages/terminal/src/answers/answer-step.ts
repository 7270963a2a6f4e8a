// How each kind of step is passed with no one there. Each function returns once the flow has moved on or failed.
import type { FlowResult } from '../../../flow/src/index.js';
import type { ExternalResult, FormResult, MenuResult, WireErrors } from '../../../flow/src/internal.js';
import {
  errorLines,
  errorsOf,
  externalUrl,
  isPassing,
  listErrors,
  menuChoices,
  type Session,
  type ShownResult,
  type Texts,
  waitsForPerson,
} from '../../../form/src/internal.js';
import type { Option } from '../../../serialize/src/internal.js';
import { faultsAt, stepFault } from './answer-error.js';
import { answerForm, openForm, questionOf } from './answer-form.js';
import type { createAnswerSheet } from './answer-sheet.js';
import type { Filling } from './enter.js';
import { optionHint, sentences } from './hints.js';
import { Unquoted } from './unquoted.js';
import { whileFollowed } from './waiting.js';

export interface Run extends Omit<Filling, 'form' | 'texts'> {
  session: Session;
  sheet: ReturnType<typeof createAnswerSheet>;
  signal: AbortSignal;
  /** The texts of the step that the session is at. */
  texts(): Texts;
  onExternal: ((step: ExternalResult) => unknown) | undefined;
}

function refuseOnErrors(run: Run, step: string): void {
  const result = run.session.result as WireErrors;
  const keys = listErrors(errorsOf(result)).map(({ message = '' }) => (/^\w+$/.test(message) ? message : 'invalid'));
  const lines = errorLines(result, run.texts());
  const faults = lines.map((line, at) => ({ path: [], code: `${keys[at]}`, message: sentences(line) }));
  if (faults.length) throw faultsAt(step, faults);
}

async function passForm(run: Run, result: FormResult): Promise<void> {
  const form = await openForm(result);
  const answer = run.sheet.take(questionOf(result, form));
  const place = { session: run.session, step: result.step_id, textsNow: run.texts };
  await answerForm({ ...run, form, texts: run.texts() }, place, answer, run.signal);
}

async function passMenu(run: Run, result: MenuResult): Promise<void> {
  const { session, sheet } = run;
  const { step_id: step } = result;
  const options = menuChoices(result, run.texts()).map(({ name, label }): Option => [name, label]);
  const offers = options.map(([name]) => `${name}`);
  const answer = sheet.take({ step, fields: [], offers });
  const choice = answer instanceof Unquoted ? answer.text : typeof answer === 'object' ? undefined : answer;
  if (choice === undefined || !offers.includes(`${choice}`)) {
    const [code, reason] =
      choice === undefined
        ? ['required', 'This is a menu. Give the name of a choice']
        : ['one_of', 'There is no such choice'];
    throw stepFault(step, code, sentences(reason, optionHint(choice, options)));
  }
  const { moves } = session;
  await session.submit({ next_step_id: `${choice}` });
  if (session.moves !== moves || session.failure) return;
  refuseOnErrors(run, step);
  throw stepFault(step, 'invalid', 'The server did not take the choice.');
}

async function follow(run: Run, result: ShownResult): Promise<void> {
  const { session, signal } = run;
  const { moves } = session;
  await whileFollowed(session, () => session.moves !== moves || !!errorsOf(session.result as WireErrors), signal);
  if (session.moves === moves && 'step_id' in result) refuseOnErrors(run, result.step_id);
}

async function passExternal(run: Run, result: ExternalResult): Promise<void> {
  const { session, signal, onExternal } = run;
  const { step_id: step } = result;
  const url = externalUrl(result);
  if (!url) throw stepFault(step, 'external', sentences(run.texts().message('unsafe_url')));
  if (!onExternal) throw stepFault(step, 'external', `It needs a person to go to ${url.host} in a browser.`);
  const { moves } = session;
  await onExternal(result);
  if (session.moves !== moves) return;
  signal.throwIfAborted();
  if (!waitsForPerson(result)) return follow(run, result);
  session.refresh();
  await whileFollowed(session, () => !session.isBusy, signal);
  if (session.moves === moves && !session.failure)
    throw stepFault(step, 'external', `${url.host} has not confirmed it.`);
}

export function answerStep(run: Run, result: ShownResult): Promise<void> {
  if (isPassing(result)) return follow(run, result);
  switch (result.type) {
    case 'form':
      return passForm(run, result);
    case 'menu':
      return passMenu(run, result);
    case 'progress':
      run.sheet.pass(result.step_id);
      return follow(run, result);
    case 'external':
      run.sheet.pass(result.step_id);
      return passExternal(run, result);
  }
  const { type } = result as Partial<FlowResult>;
  throw new TypeError(`The server sent a result of the unknown type ${JSON.stringify(type)}.`);
}
