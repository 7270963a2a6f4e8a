// A list that is searched. That of @clack/prompts cannot wait for a server, and speaks only English.
import { styleText } from 'node:util';
import type { Listing, Signal } from '../../../form/src/internal.js';
import { surfaceOf } from '../screen/canvas.js';
import { isControl, type Key } from '../screen/keyboard.js';
import type { Screen } from '../screen/screen.js';
import { CURSOR, frameOf, interact } from './interact.js';
import { headOf, type Left, leftBy, type Prompt } from './prompt.js';

export interface SearchPrompt extends Prompt {
  placeholder: string;
  isMultiple: boolean;
  initial: readonly unknown[];
  /** The label of the row that chooses nothing, where there is one. */
  blank: string | undefined;
  nameOf(value: unknown): string;
  list(query: string): Listing;
  /** The row for a value of the person's own. */
  own(query: string): Row | undefined;
  onSearch?(query: string): void;
  /** The cursor is near the last option. */
  onEnd?(): void;
  follows?: Signal;
}

export interface Row {
  value?: unknown;
  label: string;
  /** It is no option, and does this instead. */
  onChoose?: (() => void) | undefined;
}

const MAX_ROWS = 8;
const STEPS = new Map<unknown, number>([
  ['up', -1],
  ['down', 1],
  ['pageup', -MAX_ROWS],
  ['pagedown', MAX_ROWS],
]);

function queryAfter(key: Key, query: string): string {
  if (key.name === 'backspace') return query.replace(/.$/u, '');
  return isControl(key, 'u') ? '' : (query + key.text.replace(/\p{Cc}/gu, '')).trimStart();
}

/** Gives the chosen values: at most one, unless `isMultiple`. */
export function promptSearch(screen: Screen, prompt: SearchPrompt): Promise<unknown[] | Left> {
  const { clack, pen, canvas } = screen;
  const { isMultiple, nameOf } = prompt;
  const head = headOf(screen, prompt);
  const output = surfaceOf(canvas.size);
  let chosen = [...prompt.initial];
  /** These stand first while nothing is typed, since the pages so far may not have them. */
  let pinned = chosen;
  let query = '';
  let cursor = 0;

  function rowsOf({ options, note }: Listing): Row[] {
    const first = query ? [] : pinned;
    const others = options.filter(([value]) => !first.includes(value)).map(([value, label]) => ({ value, label }));
    // What is typed in full is what is meant, though it is also part of other names.
    const isMeant = ({ label }: Row) => label.toLowerCase() === query.trim().toLowerCase();
    const own = query && !others.some(isMeant) ? prompt.own(query) : undefined;
    return [
      ...first.map((value) => ({ value, label: nameOf(value) })),
      ...(prompt.blank && !query ? [{ label: prompt.blank }] : []),
      ...(own ? [own] : []),
      ...others.filter(isMeant),
      ...others.filter((row) => !isMeant(row)),
      ...(note?.onChoose ? [{ label: note.text, onChoose: note.onChoose }] : []),
    ];
  }

  function search(text: string): void {
    if (text === query) return;
    [query, cursor, pinned] = [text, 0, chosen];
    prompt.onSearch?.(text);
  }

  function rowText({ value, label, onChoose }: Row, isActive: boolean): string {
    const radio = isActive ? styleText('green', clack.S_RADIO_ACTIVE) : styleText('dim', clack.S_RADIO_INACTIVE);
    const box = chosen.includes(value)
      ? styleText('green', clack.S_CHECKBOX_SELECTED)
      : styleText(isActive ? 'cyan' : 'dim', clack.S_CHECKBOX_INACTIVE);
    const pointer = isActive ? styleText('cyan', clack.unicodeOr('›', '>')) : ' ';
    const text = pen.wrap(pen.fit(label, -pen.width()), isActive ? undefined : 'dim', 6);
    return isMultiple && !onChoose ? `${pointer} ${box} ${text.join('\n    ')}` : `${radio} ${text.join('\n  ')}`;
  }

  function draw(): string[] {
    const listing = prompt.list(query);
    const rows = rowsOf(listing);
    cursor = Math.max(0, Math.min(cursor, rows.length - 1));
    const typed = query ? pen.fit(query, 1) + CURSOR : `${CURSOR} ${styleText('dim', pen.fit(prompt.placeholder, 2))}`;
    const isTelling = !listing.note?.onChoose && (listing.note || listing.hasMore || query || !rows.length);
    const foot = [
      ...(isTelling && listing.status ? pen.wrap(listing.status, 'dim') : []),
      ...(isMultiple && chosen.length
        ? [styleText('green', pen.fit(`(${chosen.length}) ${chosen.map(nameOf).join(', ')}`))]
        : []),
    ];
    const window = { cursor, maxItems: MAX_ROWS, output, rowPadding: head.length + foot.length + 4 };
    return frameOf(screen, [
      ...head,
      typed,
      ...clack.limitOptions({ ...window, options: rows, style: rowText }),
      ...foot,
    ]);
  }

  function onKey(key: Key, finish: (result: unknown[] | Left) => void): unknown {
    const isEnter = key.name === 'return';
    const isMark = isMultiple && (key.name === 'tab' || (key.name === 'space' && !query));
    const left = isMark ? undefined : leftBy(key, prompt);
    const step = STEPS.get(key.name);
    if (left) return finish(left);
    if (!isEnter && !isMark && !step) return search(queryAfter(key, query));

    const listing = prompt.list(query);
    if (listing.isOutdated) return false;
    const rows = rowsOf(listing);
    const row = rows[cursor];
    if (step) {
      cursor = Math.max(0, Math.min(cursor + step, rows.length - 1));
      return void (cursor >= rows.length - MAX_ROWS && prompt.onEnd?.());
    }
    if (row?.onChoose) return row.onChoose();
    if (isEnter && isMultiple && !query) return finish(chosen);
    if (!row) return query ? undefined : finish(chosen);
    if (!isMultiple) return finish(row.value === undefined ? [] : [row.value]);
    // Enter on what was searched for only ever adds it.
    if (!chosen.includes(row.value)) chosen = [...chosen, row.value];
    else if (isMark) chosen = chosen.filter((value) => value !== row.value);
    return isEnter ? search('') : undefined;
  }

  prompt.onSearch?.('');
  return interact(screen, { draw, onKey, follows: prompt.follows });
}
