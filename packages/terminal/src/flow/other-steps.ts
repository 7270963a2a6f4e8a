// The steps that have no form. Each is asked until the flow has moved on.
import type { ExternalResult, MenuResult, ProgressResult, WireErrors } from '../../../flow/src/internal.js';
import {
  errorLines,
  errorsOf,
  externalUrl,
  isEnd,
  menuChoices,
  type ShownResult,
  waitsForPerson,
} from '../../../form/src/internal.js';
import { plainText } from '../markdown.js';
import { type Move, promptMove } from '../prompts/moves.js';
import { BACK } from '../prompts/prompt.js';
import { promptWait, type Waiting } from '../prompts/wait.js';
import { sayAnswer, sayErrors, saySuccess, sayText } from '../screen/say.js';
import { failureText, navigation, offerToLeave, request, requesting, type Visit, when } from './step.js';

const describe = ({ screen, texts }: Visit, fallback?: string) =>
  sayText(screen, plainText(texts().ofStep('description') ?? (fallback && texts().message(fallback)), texts()));

/** The step's errors as they are now. A task may fail, and a choice be refused, with no move. */
const errorsNow = ({ session, texts }: Visit) => errorLines((session.result ?? {}) as WireErrors, texts());

async function offer(visit: Visit, moves: Move[], label = visit.texts().message('terminal_what_next')): Promise<void> {
  const isChosen = await promptMove(visit.screen, { label, until: visit.over }, [...moves, ...navigation(visit)]);
  if (!isChosen) await offerToLeave(visit);
}

/**
 * Waits while the session follows the step. Where that has stopped for a failure, the person decides. Resolves to
 * whether the flow has gone on by itself.
 */
export async function wait(visit: Visit, now: () => Waiting, isDone = () => false): Promise<boolean> {
  const { screen, session, texts, over } = visit;
  const { retry } = session;
  if (retry) {
    sayErrors(screen, [failureText(visit) ?? []].flat());
    await offer(visit, [requesting(visit, texts().message('retry'), retry)]);
    return false;
  }
  const done = when(session, () => over.aborted || session.retry || isDone());
  let last = now();
  const state = () => {
    if (!over.aborted) last = now();
    return { ...last, warning: failureText(visit) };
  };
  if ((await promptWait(screen, state, texts().locale, done)) !== BACK) return over.aborted;
  await offerToLeave(visit);
  return false;
}

export async function askMenuStep(visit: Visit, result: MenuResult): Promise<void> {
  const { screen, session, texts, over } = visit;
  const question = texts().message('answer_choice');
  const moves = menuChoices(result, texts()).map(({ name, label, description }) => ({
    label,
    hint: description,
    run() {
      sayAnswer(screen, question, [label]);
      return request(visit, () => session.submit({ next_step_id: name }));
    },
  }));
  describe(visit);
  while (!over.aborted) {
    sayErrors(screen, errorsNow(visit));
    const isChosen = await promptMove(
      screen,
      { label: question, until: over },
      moves.length ? moves : navigation(visit),
    );
    if (!isChosen) await offerToLeave(visit);
  }
}

/** An end says itself how it went. */
const leadsOn = (result: ShownResult | undefined) => !!result && !isEnd(result) && !errorsOf(result as WireErrors);

export async function askProgressStep(visit: Visit): Promise<void> {
  const { screen, session, texts, over } = visit;
  const current = () => session.result as ProgressResult;
  const hasFailed = () => !!errorsOf(current());
  const now = () => ({
    text: plainText(texts().shared('progress', current().progress_action), texts()) || texts().message('working'),
    fraction: current().progress,
  });
  while (!over.aborted) {
    sayErrors(screen, errorsNow(visit));
    if (hasFailed()) await offer(visit, [requesting(visit, texts().message('retry'), () => session.submit({}))]);
    else if ((await wait(visit, now, hasFailed)) && leadsOn(session.result))
      saySuccess(screen, texts().message('terminal_done'));
  }
}

export async function askExternalStep(visit: Visit, result: ExternalResult): Promise<void> {
  const { screen, session, texts, over } = visit;
  const isManual = waitsForPerson(result);
  const urlNow = () => externalUrl(session.result as ExternalResult);
  const stateNow = () => JSON.stringify([urlNow(), errorsNow(visit)]);
  let shown: string | undefined;

  async function confirm(): Promise<void> {
    await request(visit, session.refresh);
    if (!over.aborted && !session.failure) sayErrors(screen, [texts().message('external_pending')]);
  }

  describe(visit, isManual ? 'terminal_external_return' : 'terminal_external');
  while (!over.aborted) {
    const url = urlNow();
    // A callback that fails gets a new address.
    if (shown !== stateNow()) {
      sayErrors(screen, url ? errorsNow(visit) : [texts().message('unsafe_url')]);
      sayText(screen, url?.href, 'cyan');
    }
    shown = stateNow();
    const text = texts().message('terminal_waiting', { host: url?.host });
    if (!url) await offer(visit, []);
    else if (isManual) await offer(visit, [{ label: texts().message('external_finished'), run: confirm }]);
    else
      await wait(
        visit,
        () => ({ text }),
        () => shown !== stateNow(),
      );
  }
}
