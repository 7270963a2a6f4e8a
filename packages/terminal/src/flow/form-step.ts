import type { FormResult, StepAnswer } from '../../../flow/src/internal.js';
import {
  type AnswerLine,
  errorsOf,
  type FormStore,
  listErrors,
  restoreUnread,
  reviewOf,
  stepFields,
  submitKeyOf,
  subscribe,
  unsentIn,
} from '../../../form/src/internal.js';
import { fillIn } from '../form/fill-in.js';
import { withForm } from '../form/open-form.js';
import { plainText } from '../markdown.js';
import type { Move } from '../prompts/moves.js';
import { safeLine } from '../safe-text.js';
import { sayText } from '../screen/say.js';
import { failureText, navigation, offerToLeave, requesting, type Visit } from './step.js';

/** Prints the answers of a review, and gives the moves that edit them. */
function showReview(visit: Visit, answers: readonly StepAnswer[]): Move[] {
  const { screen, session } = visit;
  const { pen, canvas, clack } = screen;
  const texts = visit.texts();
  const rowsOf = (lines: AnswerLine[], depth: number): string[] =>
    lines.flatMap((line) => [...pen.pair(line.label, line.text, depth * 2), ...rowsOf(line.lines, depth + 1)]);

  return reviewOf(answers, visit.texts).flatMap(({ title, lines, back }) => {
    const rows = lines.length ? rowsOf(lines, 0) : pen.wrap(texts.message('answer_none'), 'dim');
    canvas.print(pen.block(clack.symbol('submit'), [...pen.wrap(safeLine(title), 'bold'), ...rows]));
    const label = texts.message('action', { action: texts.message('edit'), label: title });
    return back ? requesting(visit, label, () => session.back(back)) : [];
  });
}

export async function askFormStep(visit: Visit, result: FormResult): Promise<void> {
  const { screen, session, over } = visit;
  const texts = visit.texts();
  let store: FormStore | undefined;

  async function onSubmit(input: unknown) {
    const refusal = await session.submit(input);
    // A refusal may come with other fields.
    if (!over.aborted && session.result?.type === 'form') await store?.describe(stepFields(session.result));
    return refusal;
  }

  sayText(screen, plainText(texts.ofStep('description'), texts));
  const edits = result.answers ? showReview(visit, result.answers) : [];
  const handlers = { live: session.live(), onSubmit };
  await withForm({ screen, fields: stepFields(result), handlers, texts: visit.formTexts }, async (form) => {
    const opened = form.store;
    store = opened;
    subscribe(opened.values, () => opened.root.hasEdits && !over.aborted && session.drafts.note(unsentIn(opened)));
    restoreUnread(opened, result.draft?.unread ?? []);
    await opened.show(listErrors(errorsOf(result)));
    await fillIn(form, {
      submitLabel: texts.fill(texts.ofStep('submit') ?? texts.message(submitKeyOf(result))),
      isOver: () => over.aborted,
      failure: () => failureText(visit),
      moves: () => [...edits, ...navigation(visit)],
      leave: () => offerToLeave(visit),
    });
  });
}
