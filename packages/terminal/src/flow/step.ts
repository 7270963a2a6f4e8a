// What all steps of a flow share.

import type { StepAnswer } from '../../../flow/src/internal.js';
import { type Session, stagesOf, subscribe, type Texts } from '../../../form/src/internal.js';
import { type Move, promptMove } from '../prompts/moves.js';
import { during } from '../prompts/wait.js';
import { sayErrors } from '../screen/say.js';
import type { Screen } from '../screen/screen.js';

/** One visit of a step. */
export interface Visit {
  screen: Screen;
  session: Session;
  /** The texts of the step as it is now, or of an earlier one. */
  texts(answer?: StepAnswer): Texts;
  /** The texts of the step's form. */
  formTexts(): Texts;
  /** Aborted when the flow has moved on. */
  over: AbortSignal;
}

/** Resolves when something has become true of the session. */
export const when = (session: Session, isReached: () => unknown): Promise<void> =>
  new Promise((resolve) => {
    const look = () => {
      if (!isReached()) return;
      unsubscribe();
      resolve();
    };
    const unsubscribe = subscribe(session, look);
    look();
  });

export const failureText = ({ session, texts }: Visit): string | undefined =>
  session.failure && texts().message(session.failure);

/** Makes a request, waits for it, and says why if it has failed. */
export async function request(visit: Visit, send: () => unknown): Promise<void> {
  const { screen, session, texts } = visit;
  const answered = Promise.resolve(send()).then(() => when(session, () => !session.isBusy));
  await during(screen, texts().message('working'), answered);
  sayErrors(screen, [failureText(visit) ?? []].flat());
}

export const requesting = (visit: Visit, label: string, send: () => unknown): Move => ({
  label,
  run: () => request(visit, send),
});

/** Back, where the backend allows it. */
export function backMoves(visit: Visit): Move[] {
  const { session, texts } = visit;
  const canGoBack = session.result && 'can_go_back' in session.result && session.result.can_go_back;
  return canGoBack ? [requesting(visit, texts().message('back'), () => session.back())] : [];
}

const cancelMove = (visit: Visit): Move => requesting(visit, visit.texts().message('cancel'), visit.session.cancel);

export const navigation = (visit: Visit): Move[] => [...backMoves(visit), cancelMove(visit)];

/** What Esc offers at the start of a step. Esc once more is Back. */
export async function offerToLeave(visit: Visit): Promise<void> {
  const { screen, session, over } = visit;
  const texts = visit.texts();
  const [back] = backMoves(visit);
  const stages = (session.result ? stagesOf(session.result, texts) : []).flatMap(({ label, back: to }) =>
    to
      ? requesting(visit, texts.message('action', { action: texts.message('back'), label }), () => session.back(to))
      : [],
  );
  const stay = { label: texts.message('terminal_stay'), run() {} };
  const moves = [...(back ? [back] : []), ...stages, stay, cancelMove(visit)];
  if (!(await promptMove(screen, { label: texts.message('terminal_what_next'), until: over }, moves)))
    await back?.run();
}
