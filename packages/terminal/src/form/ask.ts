// One question, asked until its answer stands.
import {
  branchNames,
  errorText,
  type FieldState,
  helpOf,
  isBlank,
  isRequired,
  liveNote,
  liveText,
  needsOmitting,
  omit,
  type Problem,
  pickBranch,
  problemOf,
  shownIndex,
  spacesNote,
  type Texts,
} from '../../../form/src/internal.js';
import { plainText } from '../markdown.js';
import { isLeft, LATER, type Left, type Prompt } from '../prompts/prompt.js';
import { promptChoice, promptYesNo } from '../prompts/standard.js';
import { during } from '../prompts/wait.js';
import { sayAnswer, sayText } from '../screen/say.js';
import { blankLabel, yesNo } from './controls/chosen.js';
import { type Asking, type Control, noting } from './controls/control.js';
import { CONTROLS, type LeafKey } from './controls/table.js';
import type { OpenForm } from './open-form.js';
import type { Question } from './questions.js';
import { askRows, rowLines } from './rows.js';
import { summaryOf } from './summary.js';
import type { Walk } from './walk.js';

const MAX_ROWS_SAID = 10;

const helpText = (field: FieldState, texts: Texts) => {
  const help = helpOf(field, texts);
  // Home Assistant's texts mean a line end as a break, and a schema's do not.
  return plainText(help, texts, help !== field.descriptor.help);
};

function promptOf({ kind, field, label }: Question, texts: Texts, problem: Problem | undefined): Prompt {
  const { descriptor, rules } = field;
  const mayStayBlank = !isRequired(descriptor) && !field.isRequiredNow && descriptor.default === undefined;
  const isOptional = kind === 'value' && mayStayBlank && isBlank(field) && !field.stored && !rules.empty;
  const error = problem && errorText(problem, field, texts);
  // The list of options says itself what it waits for, and so does the error of a missing secret.
  const note = field.live?.asksAgainFor.length && problem?.code !== 'secret_again' ? liveNote(field, texts) : undefined;
  return {
    label: isOptional ? texts.message('terminal_optional', { label }) : label,
    notes: [descriptor.deprecated ? texts.message('deprecated') : undefined, helpText(field, texts), note],
    error,
    // What is wrong may be a field that is yet to come.
    canWait: !!error,
    keys: error ? [texts.message('terminal_key_later')] : [],
  };
}

const askNull: Control = async ({ screen, store, field, texts, prompt }) => {
  const choices = [
    { value: false, label: texts.message('terminal_enter_value') },
    { value: true, label: texts.message('no_value') },
  ];
  const isNull = await promptChoice(screen, { ...prompt, choices, initial: !!field.isNull });
  if (isLeft(isNull)) return isNull;
  if (isNull !== !!field.isNull) store.change(field, { isNull });
  return undefined;
};

const askBranch: Control = async (asking) => {
  const { screen, store, field, texts } = asking;
  const isAnyValue = field.widget === 'any';
  const blank = isAnyValue ? undefined : blankLabel(asking);
  const branches = branchNames(field, texts).map((label, value) => ({ value, label }));
  const choices = blank ? [{ value: -1, label: blank }, ...branches] : branches;
  const prompt = noting(asking.prompt, isAnyValue ? texts.message('type') : undefined);
  const index = await promptChoice(screen, { ...prompt, choices, initial: shownIndex(field) });
  if (isLeft(index)) return index;
  if (index !== shownIndex(field)) await pickBranch(store, field, index);
  return undefined;
};

/** Offers to take out a key that is not wanted. Resolves to whether it was. */
async function askToOmit({ screen, store, field, texts, prompt }: Asking): Promise<boolean | Left> {
  const choices = [
    { value: true, label: texts.message('remove') },
    { value: false, label: texts.message('terminal_edit') },
  ];
  const isOmitted = await promptChoice(screen, { ...prompt, choices });
  if (isOmitted === true) omit(store, field);
  return isOmitted;
}

/** What speaks against a field's value now. What a server has said of it on a submit is left to the next one. */
async function faultOf({ store, live }: OpenForm, field: FieldState): Promise<Problem | undefined> {
  await Promise.all([store.prepare(), live.confirmField(field)]);
  try {
    return field.live?.problem ?? (await store.inUse?.faults())?.get(field);
  } catch {
    // A refinement that throws is reported by the submit.
    return undefined;
  }
}

/** A required field may be empty along with an optional section around it, and so may the last items of a tuple. */
function mayBeEmpty(field: FieldState): boolean {
  const { descriptor, parent, isRequiredNow } = field;
  if (descriptor.allow_none || !(isRequired(descriptor) || isRequiredNow)) return true;
  if (
    parent?.widget === 'tuple' &&
    parent.children.indexOf(field) >= (parent.descriptor.lengthMin ?? Number.POSITIVE_INFINITY)
  )
    return true;
  const isPart = parent?.widget === 'expandable' || parent?.widget === 'tuple';
  return isPart && parent.descriptor.default === undefined && mayBeEmpty(parent);
}

function answerLines({ kind, field }: Question, texts: Texts): string[] {
  if (kind === 'branch') return [branchNames(field, texts)[shownIndex(field)] ?? texts.message('no_value')];
  if (kind !== 'rows' || !field.children.length)
    return [summaryOf(field, texts), spacesNote(field, texts) ?? []].flat();
  const lines = rowLines({ field, texts });
  return lines.length > MAX_ROWS_SAID ? [...lines.slice(0, MAX_ROWS_SAID), '…'] : lines;
}

async function askGate(asking: Asking, walk: Walk): Promise<Left | undefined> {
  const { screen, field, texts } = asking;
  const prompt = noting(asking.prompt, texts.message('terminal_open_section'));
  const isOpen = await promptYesNo(screen, { ...prompt, ...yesNo(asking), initial: walk.isOpen(field) });
  if (isLeft(isOpen)) return isOpen;
  walk.setOpen(field, isOpen);
  if (!isOpen) sayAnswer(screen, prompt.label, [summaryOf(field, texts)]);
  return undefined;
}

/** Asks once. Gives a row where the person has gone into one. */
function askOnce(asking: Asking, { kind, field }: Question, walk: Walk): Promise<FieldState | Left | undefined> {
  if (kind === 'gate') return askGate(asking, walk);
  if (kind === 'null') return askNull(asking);
  if (kind === 'branch') return askBranch(asking);
  if (kind === 'value') return (CONTROLS[field.widget as LeafKey] ?? CONTROLS.unknown)(asking);
  for (const row of field.children) if (walk.isOpen(row)) walk.setOpen(row, false);
  return askRows(asking);
}

/** Resolves to whether the person has pressed Esc. */
export async function ask(form: OpenForm, walk: Walk, question: Question): Promise<boolean> {
  const { screen, store } = form;
  const { kind, field, label } = question;
  const texts = form.texts();
  const settle = (lines?: string[]) => {
    if (lines) sayAnswer(screen, label, lines);
    walk.settle(question);
    return false;
  };
  if (kind === 'shown') return settle([summaryOf(field, texts)]);
  if (kind === 'note') {
    sayText(screen, helpText(field, texts), 'dim');
    return settle();
  }

  for (let problem = problemOf(field); ; screen.keyboard.discard()) {
    const asking = {
      screen,
      store,
      field,
      texts,
      prompt: promptOf(question, texts, problem),
      mayBeEmpty: mayBeEmpty(field),
    };
    const isOmitted = problem && needsOmitting(field, problem) ? await askToOmit(asking) : false;
    if (isOmitted === true) return settle([texts.message('no_value')]);
    const outcome = isOmitted || (await askOnce(asking, question, walk));
    if (outcome === LATER) return settle();
    if (isLeft(outcome)) return true;
    if (outcome) {
      walk.setOpen(outcome, true);
      return false;
    }
    if (kind === 'gate' || (kind === 'null' && !field.isNull)) return settle();
    // What is wrong in a branch is for its own questions.
    const isJudged = kind !== 'branch' || !field.children.length;
    problem = isJudged ? await during(screen, liveText(texts, 'checking'), faultOf(form, field)) : undefined;
    if (!problem) return settle(answerLines(question, texts));
  }
}
