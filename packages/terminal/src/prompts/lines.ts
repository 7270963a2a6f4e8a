// A text of several lines. That of @clack/prompts cannot be masked, and ends at a blank line in a paste.
import { styleText } from 'node:util';
import { safeLine } from '../safe-text.js';
import { isControl, type Key } from '../screen/keyboard.js';
import type { Screen } from '../screen/screen.js';
import { CURSOR, frameOf, interact } from './interact.js';
import { headOf, type Left, leftBy, type Prompt } from './prompt.js';

/** The text on each side of the cursor. */
type Sides = [before: string, after: string];

const LAST = /.$/su;
const FIRST = /^./su;

const lastLine = (text: string) => text.slice(text.lastIndexOf('\n') + 1);
const firstLine = (text: string) => text.split('\n', 1)[0] ?? '';

/** Where a key takes the cursor. */
function placeAfter({ name }: Key, [before, after]: Sides): number | undefined {
  const column = lastLine(before).length;
  const [start, end] = [before.length - column, before.length + firstLine(after).length];
  const above = lastLine(before.slice(0, Math.max(start - 1, 0))).length;
  const below = firstLine(after.slice(firstLine(after).length + 1)).length;
  return new Map<unknown, number>([
    ['left', before.replace(LAST, '').length],
    ['right', before.length + (FIRST.exec(after)?.[0].length ?? 0)],
    ['home', start],
    ['end', end],
    ['up', start && start - 1 - above + Math.min(column, above)],
    ['down', end + 1 + Math.min(column, below)],
  ]).get(name);
}

function edited(key: Key, [before, after]: Sides): Sides {
  if (key.text) return [before + key.text, after];
  if (key.name === 'return') return [`${before}\n`, after];
  if (key.name === 'backspace') return [before.replace(LAST, ''), after];
  if (key.name === 'delete') return [before, after.replace(FIRST, '')];
  if (isControl(key, 'u')) return ['', ''];
  const text = before + after;
  const place = placeAfter(key, [before, after]) ?? before.length;
  // Up and down count code units, and must not land inside a character.
  const at = /[\udc00-\udfff]/.test(text.charAt(place)) ? place - 1 : place;
  return [text.slice(0, at), text.slice(at)];
}

/** The rows around the cursor. */
function rowsOf({ pen, clack }: Screen, [before, after]: Sides, isMasked: boolean, height: number): string[] {
  const reach = height * pen.width();
  const shown = (line: string) => (isMasked ? line.replace(/./gsu, clack.S_PASSWORD_MASK) : safeLine(line));
  const [above, below] = [before.slice(-reach).split('\n').map(shown), after.slice(0, reach).split('\n').map(shown)];
  const [start = '', [under, ...end]] = [above.pop(), [...(below.shift() ?? '')]];
  const rows = (lines: string[]) => lines.flatMap((line) => pen.broken(line, pen.width()));
  const cursorRow = rows([...above, start + CURSOR]).length - 1;
  const all = rows([...above, start + (under ? styleText('inverse', under) : CURSOR) + end.join(''), ...below]);
  const top = Math.max(0, Math.min(cursorRow - Math.floor(height / 2), all.length - height));
  const more = (isCut: boolean) => (isCut ? [styleText('dim', '…')] : []);
  return [...more(top > 0), ...all.slice(top, top + height), ...more(top + height < all.length)];
}

export function promptLines(
  screen: Screen,
  prompt: Prompt & { initial: string; isMasked: boolean },
): Promise<string | Left> {
  const { initial, isMasked } = prompt;
  const head = headOf(screen, prompt);
  // An edit does not change the line ends of a text that has only Windows'.
  const isWindows = initial.includes('\r\n') && !/(?<!\r)\n/.test(initial);
  let sides: Sides = [isWindows ? initial.replaceAll('\r\n', '\n') : initial, ''];
  const height = () => Math.max(Math.min(screen.canvas.size().rows - head.length - 6, 10), 1);
  return interact<string | Left>(screen, {
    draw: () => frameOf(screen, [...head, ...rowsOf(screen, sides, isMasked, height())]),
    onKey(key, finish) {
      const left = leftBy(key, prompt);
      const text = sides.join('');
      if (left) finish(left);
      else if (isControl(key, 'd') || (key.name === 'return' && !text))
        finish(isWindows ? text.replaceAll('\n', '\r\n') : text);
      else sides = edited(key, sides);
    },
  });
}
