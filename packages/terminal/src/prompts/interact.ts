// The loop of the prompts that @clack/prompts does not have.
import { styleText } from 'node:util';
import { type Signal, subscribe } from '../../../form/src/internal.js';
import type { Key } from '../screen/keyboard.js';
import type { Screen } from '../screen/screen.js';

export interface Interaction<Result> {
  draw(): string[];
  /** Without it, keys are kept for the next question. Returns `false` to be offered the key again after a change. */
  onKey?(key: Key, finish: (result: Result) => void): unknown;
  /** It is drawn again when this changes. */
  follows?: Signal | undefined;
  /** It is drawn again this often. */
  everyMs?: number;
  /** Ends it without a key. */
  outcome?: Promise<Result>;
}

export async function interact<Result>(screen: Screen, interaction: Interaction<Result>): Promise<Result> {
  const { keyboard, canvas, signal } = screen;
  const { draw, onKey, follows, everyMs, outcome } = interaction;
  signal.throwIfAborted();
  let shown = '';
  let due: NodeJS.Immediate | undefined;
  let onAbort = () => {};

  // Many keys at once are drawn once.
  function redraw(): void {
    due ??= setImmediate(() => {
      keyboard.deliver();
      due = undefined;
      const lines = draw();
      if (lines.join('\n') !== shown) canvas.draw(lines);
      shown = lines.join('\n');
    });
  }

  const unsubscribe = follows && subscribe(follows, redraw);
  const timer = everyMs && setInterval(redraw, everyMs);
  const stopResizing = canvas.onResize(redraw);
  try {
    return await new Promise<Result>((resolve, reject) => {
      onAbort = () => reject(signal.reason);
      signal.addEventListener('abort', onAbort);
      outcome?.then(resolve, reject);
      const finish = (result: Result) => {
        keyboard.listen(undefined);
        resolve(result);
      };
      redraw();
      keyboard.listen(
        onKey &&
          ((key) => {
            redraw();
            return onKey(key, finish);
          }),
      );
    });
  } finally {
    keyboard.listen(undefined);
    signal.removeEventListener('abort', onAbort);
    stopResizing();
    unsubscribe?.();
    clearInterval(timer);
    clearImmediate(due);
    if (shown) canvas.draw([]);
  }
}

/** A question that is open, as @clack/prompts draws one. */
export const frameOf = ({ clack, pen }: Screen, lines: readonly string[]): string[] => [
  ...pen.block(clack.symbol('active'), lines, 'cyan'),
  styleText('cyan', clack.S_BAR_END),
];

export const CURSOR = '█';
