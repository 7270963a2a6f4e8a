// A whole form: its questions in turn, its actions, its submit, and again what was refused.
import { isEqual } from '../../../core/src/internal.js';
import {
  type Action,
  actionErrors,
  actionLabel,
  actionMessage,
  errorText,
  type FieldState,
  labelOf,
  lineOf,
  liveText,
  problemOf,
  read,
} from '../../../form/src/internal.js';
import { type Move, promptMove } from '../prompts/moves.js';
import { isLeft } from '../prompts/prompt.js';
import { promptChoice } from '../prompts/standard.js';
import { during } from '../prompts/wait.js';
import { sayAnswer, sayErrors, saySuccess } from '../screen/say.js';
import { ask } from './ask.js';
import type { OpenForm } from './open-form.js';
import { isAsked, type Question } from './questions.js';
import { removeRow } from './rows.js';
import { summaryOf } from './summary.js';
import { createWalk } from './walk.js';

/** What is around a form. */
export interface Host {
  submitLabel: string;
  /** Whether the form has done its job, or was left. */
  isOver(): boolean;
  /** Why the last submit has not arrived. */
  failure?(): string | undefined;
  /** Its own entries of the menu at the end. */
  moves?(): Move[];
  /** Esc was pressed at the first question. */
  leave?(): Promise<void>;
}

export async function fillIn(form: OpenForm, host: Host): Promise<void> {
  const { screen, store, live, texts } = form;
  const walk = createWalk(form);
  const answers = () => walk.reachable().filter(isAsked);
  /** The person decides when it is sent, since it was just refused as it is, or they have come from the menu. */
  let needsMenu = false;

  function lineAbout(field: FieldState): string[] {
    const problem = problemOf(field);
    const text = problem && errorText(problem, field, texts());
    return text ? [field.parent ? `${labelOf(field, texts())}: ${text}` : text] : [];
  }

  /** Says what is wrong with the whole, and opens the questions of the fields that are. */
  function takeErrors(): void {
    const ofForm = store.status.errors.map((error) => errorText(error, store.root, texts()));
    const lines = [...walk.demandFaulty().flatMap(lineAbout), ...ofForm, host.failure?.() ?? []].flat();
    sayErrors(screen, [...new Set(lines)]);
  }

  async function submit(): Promise<void> {
    await during(screen, liveText(texts(), 'action_busy'), store.submit());
    if (host.isOver()) return;
    screen.keyboard.discard();
    takeErrors();
    needsMenu = !walk.next();
  }

  async function run(action: Action): Promise<void> {
    const before = new Map(walk.reachable().map(({ key, field }) => [key, read(field).value]));
    await during(screen, liveText(texts(), 'action_busy'), action.run());
    const { result } = action;
    if (result?.isSuccess) {
      saySuccess(screen, actionMessage(result, texts()));
      // It may have filled in some fields.
      for (const { kind, key, field, label } of walk.reachable()) {
        const isNew = kind !== 'note' && before.has(key) && !isEqual(before.get(key), read(field).value);
        if (isNew) sayAnswer(screen, label, [summaryOf(field, texts())]);
      }
      return;
    }
    screen.keyboard.discard();
    if (result) sayErrors(screen, actionErrors(result, store, texts()));
    sayErrors(screen, walk.demandFaulty().flatMap(lineAbout));
  }

  async function change(): Promise<void> {
    const lineOfAnswer = ({ label, field }: Question) =>
      screen.pen.fit(texts().message('action', { action: label, label: summaryOf(field, texts()) }), 4);
    const choices = answers().map((value) => ({ value, label: lineOfAnswer(value) }));
    const chosen = await promptChoice(screen, { label: texts().message('terminal_change'), choices });
    if (!isLeft(chosen)) walk.demand([chosen]);
  }

  async function goBack(question: Question): Promise<void> {
    const { row } = question;
    const before = walk.before(question);
    if (row && walk.isOpen(row) && !(before && lineOf(before.field).includes(row))) {
      walk.setOpen(row, false);
      // A row that was only just added leaves nothing behind.
      const list = row.parent as FieldState;
      if (list.isEdited && list.children.at(-1) === row && !row.hasEdits && !row.hadValue && !row.isSaved)
        removeRow(form, row);
    } else if (before) walk.demand([before]);
    else await host.leave?.();
  }

  async function offerMenu(): Promise<void> {
    const last = answers().at(-1);
    const moves: Move[] = [
      { label: host.submitLabel, run: submit },
      ...live.actions().map((action) => ({ label: actionLabel(action, texts()), run: () => run(action) })),
      ...(last ? [{ label: texts().message('terminal_change'), run: change }] : []),
      ...(host.moves?.() ?? []),
    ];
    needsMenu = true;
    if (await promptMove(screen, { label: texts().message('terminal_what_next') }, moves)) return;
    if (last) walk.demand([last]);
    else await host.leave?.();
  }

  takeErrors();
  while (!host.isOver()) {
    await during(screen, liveText(texts(), 'checking'), live.ready());
    const question = walk.next();
    if (question) {
      if (await ask(form, walk, question)) await goBack(question);
    } else if (needsMenu || live.actions().length || !answers().length) await offerMenu();
    else await submit();
  }
}
