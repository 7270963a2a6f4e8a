// The terminal for the length of one run: taken over, and given back however the run ends.
import { format } from 'node:util';
import { safeText } from '../safe-text.js';
import { type Canvas, createCanvas, HIDE_CURSOR, MARK_PASTES, SHOW_CURSOR, UNMARK_PASTES } from './canvas.js';
import { type Clack, loadClack } from './clack.js';
import { type Keyboard, openKeyboard } from './keyboard.js';
import { createPen, type Pen } from './pen.js';
import { type Streams, terminalOf } from './streams.js';

export interface Screen {
  clack: Clack;
  keyboard: Keyboard;
  canvas: Canvas;
  pen: Pen;
  /** Aborted by Ctrl-C, by a signal, or by the end of the input. */
  signal: AbortSignal;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A form's warnings quote what a server has sent. Gives the function that puts the console back. */
function guardConsole(): () => void {
  const { warn, error } = console;
  console.warn = (...parts) => warn(safeText(format(...parts)));
  console.error = (...parts) => error(safeText(format(...parts)));
  return () => Object.assign(console, { warn, error });
}

/**
 * Does work on the terminal. An interrupt ends the process as it would have without us, once the work has said its
 * last words. Where the program handles that signal itself, or has given its own input, this rejects with an AbortError.
 */
export async function withScreen<Result>(streams: Streams, work: (screen: Screen) => Promise<Result>): Promise<Result> {
  const { input, output } = terminalOf(streams);
  const clack = await loadClack();
  const controller = new AbortController();
  const isOwnTerminal = input === process.stdin;
  let owedSignal: NodeJS.Signals | undefined;

  function interrupt(signal: NodeJS.Signals | undefined): void {
    if (isOwnTerminal) owedSignal ??= signal;
    controller.abort(new DOMException('The questions were interrupted.', 'AbortError'));
  }
  // Any other listener has heard this one already.
  const onSignal = (signal: NodeJS.Signals) => interrupt(process.listenerCount(signal) > 1 ? undefined : signal);
  const onEnd = () => interrupt('SIGHUP');
  const restore = () => output.write(SHOW_CURSOR + UNMARK_PASTES);

  const canvas = createCanvas(output);
  const keyboard = openKeyboard(input, () => interrupt('SIGINT'));
  const unguardConsole = guardConsole();
  if (isOwnTerminal) for (const signal of SIGNALS) process.on(signal, onSignal);
  process.on('exit', restore);
  input.on('end', onEnd);
  output.write(HIDE_CURSOR + MARK_PASTES);
  try {
    return await work({ clack, keyboard, canvas, pen: createPen(clack, canvas), signal: controller.signal });
  } finally {
    canvas.draw([]);
    restore();
    keyboard.close();
    unguardConsole();
    for (const signal of SIGNALS) process.off(signal, onSignal);
    process.off('exit', restore);
    input.off('end', onEnd);
    if (owedSignal && !process.emit(owedSignal, owedSignal)) process.kill(process.pid, owedSignal);
  }
}
