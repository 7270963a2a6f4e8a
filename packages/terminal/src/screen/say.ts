// What stays on the screen.
import { styleText } from 'node:util';
import { safeLine } from '../safe-text.js';
import type { Style } from './pen.js';
import type { Screen } from './screen.js';

const ADDRESS = /(<?https?:\/\/[^\s>]+>?[.,]?)/;

const tick = ({ clack }: Screen) => styleText('green', clack.unicodeOr('✓', '+'));

/** Beside the guide line, an address that is too long for one row could be neither clicked nor copied. */
function withWholeAddresses({ pen }: Screen, text: string, style?: Style): string[] {
  const isLong = (part: string) => ADDRESS.test(part) && part.length > pen.width();
  if (!text.split(ADDRESS).some(isLong)) return pen.guided(pen.wrap(text, style));
  const lines: string[] = [];
  let pending = '';
  const flush = () => pending.trim() && lines.push(...pen.guided(pen.wrap(pending.trim(), style)));
  for (const part of text.split(ADDRESS)) {
    if (isLong(part)) {
      flush();
      lines.push(safeLine(part));
    }
    pending = isLong(part) ? '' : pending + part;
  }
  flush();
  return lines;
}

export function sayText(screen: Screen, text: string | undefined, style?: Style): void {
  if (text) screen.canvas.print([...screen.pen.guided(['']), ...withWholeAddresses(screen, text, style)]);
}

/** `isSuccess` is for the title of an end. */
export function sayTitle(
  screen: Screen,
  title: string,
  details: string[],
  isFirst: boolean,
  isSuccess?: boolean,
): void {
  const { clack, pen, canvas } = screen;
  const ofEnd = isSuccess ? tick(screen) : clack.symbol('cancel');
  const symbol =
    isSuccess === undefined ? styleText('gray', isFirst ? clack.S_BAR_START : clack.S_CONNECT_LEFT) : ofEnd;
  const lines = [
    ...(title ? pen.wrap(safeLine(title), 'bold') : []),
    ...details.flatMap((detail) => pen.wrap(detail, 'dim')),
  ];
  canvas.print(pen.block(symbol, lines).slice(Number(isFirst)));
}

/** A question that is settled. Of a long answer, it shows the start. */
export function sayAnswer({ clack, pen, canvas }: Screen, label: string, answers: readonly string[]): void {
  const shown = answers.flatMap((answer) => {
    const [first = '', second, ...more] = pen.wrap(safeLine(answer.slice(0, 1000)), undefined, 1);
    return second === undefined ? [first] : [first, more.length ? `${second}…` : second];
  });
  const lines = [...pen.wrap(safeLine(label)), ...shown.map((line) => styleText('dim', line))];
  canvas.print(pen.block(clack.symbol('submit'), lines));
}

export function saySuccess(screen: Screen, text: string): void {
  screen.canvas.print(screen.pen.block(tick(screen), screen.pen.wrap(text)));
}

/** What was typed ahead was meant for a run without this error, and is dropped. */
export function sayErrors({ clack, pen, canvas, keyboard }: Screen, errors: readonly string[]): void {
  if (!errors.length) return;
  keyboard.discard();
  const lines = errors.flatMap((error) => pen.wrap(error, 'yellow'));
  canvas.print(pen.block(clack.symbol('error'), lines));
}

/** Ends the guide line. `command` is left unbroken, so that it can be copied. */
export function sayLast({ clack, pen, canvas }: Screen, text: string, command?: string): void {
  const [first = '', ...rest] = pen.wrap(text);
  canvas.print([
    ...(text ? pen.guided(['']) : []),
    `${styleText('gray', clack.S_BAR_END)}  ${first}`.trimEnd(),
    ...rest.map((line) => `   ${line}`),
    ...(command ? ['', safeLine(command)] : []),
    '',
  ]);
}
