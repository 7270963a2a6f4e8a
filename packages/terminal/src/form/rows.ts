// The menu of a list, a record or a field that holds its own kind.
import { createItem, createLevel, createRecordRow, type FieldState, moveRowTo } from '../../../form/src/internal.js';
import { isLeft, type Left } from '../prompts/prompt.js';
import { type Choice, promptChoice } from '../prompts/standard.js';
import type { Asking } from './controls/control.js';
import { summaryOf } from './summary.js';

export function removeRow({ store }: Pick<Asking, 'store'>, row: FieldState): void {
  const list = row.parent as FieldState;
  store.change(list, { children: list.children.filter((other) => other !== row) });
}

function addRow({ store, field }: Asking): FieldState {
  const create = field.widget === 'list' ? createItem : field.widget === 'record' ? createRecordRow : createLevel;
  const row = create(field);
  store.change(field, { children: [...field.children, row] });
  return row;
}

/** Moves or removes a row. Resolves to whether it is to be edited instead. */
async function askAboutRow(asking: Asking, row: FieldState, label: string): Promise<boolean> {
  const { screen, store, field, texts } = asking;
  const index = field.children.indexOf(row);
  const isLast = index === field.children.length - 1;
  // A row whose kind goes by its place stays in that place.
  const { fixedRows = 0 } = field.descriptor;
  const canMove = field.widget === 'list' && index >= fixedRows;
  const keys = [
    'terminal_edit',
    ...(canMove && index > fixedRows ? ['move_up'] : []),
    ...(canMove && !isLast ? ['move_down'] : []),
    ...(index >= fixedRows || isLast ? ['remove'] : []),
  ];
  const key = await promptChoice(screen, {
    label,
    choices: keys.map((value) => ({ value, label: texts.message(value) })),
  });
  if (key === 'remove') removeRow(asking, row);
  if (key === 'move_up' || key === 'move_down') moveRowTo(store, row, index + (key === 'move_up' ? -1 : 1));
  return key === 'terminal_edit';
}

export const rowLines = ({ field, texts }: Pick<Asking, 'field' | 'texts'>): string[] =>
  field.children.map((row, index) => `${field.widget === 'list' ? `${index + 1}. ` : ''}${summaryOf(row, texts)}`);

/** Gives the row to go into, or nothing when the person is done. */
export async function askRows(asking: Asking): Promise<FieldState | Left | undefined> {
  const { screen, field, texts } = asking;
  const limit = field.widget === 'ref' ? 1 : (field.descriptor.lengthMax ?? Number.POSITIVE_INFINITY);
  for (let { prompt } = asking; ; prompt = { ...prompt, error: undefined }) {
    const lines = rowLines(asking).map((line) => screen.pen.fit(line, 4));
    const choices: Choice<number | 'add' | 'done'>[] = [
      ...lines.map((label, value) => ({ value, label })),
      ...(lines.length < limit ? [{ value: 'add' as const, label: texts.message('add') }] : []),
      { value: 'done', label: texts.message('terminal_done') },
    ];
    const isShort = lines.length < (field.descriptor.lengthMin ?? 0) && (prompt.error || field.descriptor.required);
    const chosen = await promptChoice(screen, { ...prompt, choices, initial: isShort ? 'add' : 'done' });
    if (isLeft(chosen)) return chosen;
    if (chosen === 'done') return undefined;
    if (chosen === 'add') return addRow(asking);
    const row = field.children[chosen] as FieldState;
    if (await askAboutRow(asking, row, `${prompt.label} › ${lines[chosen]}`)) return row;
  }
}
