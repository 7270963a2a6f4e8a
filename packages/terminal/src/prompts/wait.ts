// The spinner of @clack/prompts ends the process on Ctrl-C, before a draft is saved, and its bar cannot shrink.
import { styleText } from 'node:util';
import type { Screen } from '../screen/screen.js';
import { interact } from './interact.js';
import { BACK, LATER, type Left } from './prompt.js';

const FRAME_MS = 120;
/** A wait that is shorter than this shows nothing. */
const QUIET_MS = 200;
const BAR_WIDTH = 30;

function spinning({ clack, pen }: Screen, lines: readonly string[]): string[] {
  const frames = clack.unicodeOr('◒◐◓◑', '.oOo');
  return pen.block(styleText('magenta', frames.charAt((Date.now() / FRAME_MS) % frames.length)), lines);
}

/** Waits for work, unless the run is interrupted. */
export function during<Result>(screen: Screen, text: string, outcome: Promise<Result>): Promise<Result> {
  const start = Date.now();
  const draw = () => (Date.now() - start < QUIET_MS ? [] : spinning(screen, screen.pen.wrap(text)));
  return interact(screen, { draw, outcome, everyMs: FRAME_MS });
}

export interface Waiting {
  text: string;
  /** From 0 to 1. */
  fraction?: number | undefined;
  warning?: string | undefined;
}

function barOf({ clack, pen }: Screen, given: number, locale: string): string {
  const fraction = Math.min(Math.max(given, 0), 1);
  const width = Math.max(Math.min(BAR_WIDTH, pen.width() - 7), 1);
  const done = Math.round(fraction * width);
  const [full, empty] = [clack.unicodeOr('█', '#').repeat(done), clack.unicodeOr('░', '-').repeat(width - done)];
  return `${styleText('magenta', full)}${styleText('dim', empty)} ${fraction.toLocaleString(locale, { style: 'percent' })}`;
}

/** Shows how a long wait stands, until it is over or Esc is pressed. */
export function promptWait(screen: Screen, now: () => Waiting, locale: string, over: Promise<unknown>): Promise<Left> {
  const { pen } = screen;
  return interact<Left>(screen, {
    everyMs: FRAME_MS,
    outcome: over.then(() => LATER),
    onKey: ({ name }, finish) => void (name === 'escape' && finish(BACK)),
    draw() {
      const { text, fraction, warning } = now();
      return spinning(screen, [
        ...pen.wrap(text).slice(0, screen.canvas.size().rows / 2),
        ...(Number.isFinite(fraction) ? [barOf(screen, Number(fraction), locale)] : []),
        ...(warning ? pen.wrap(warning, 'yellow') : []),
      ]);
    },
  });
}
