// A person at a terminal: a real pseudo-terminal for a process, or a pair of streams for a function.
import { spawn } from 'node:child_process';
import { PassThrough, type Readable, type Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import xterm from '@xterm/headless';
import { onTestFinished, vi } from 'vitest';

export const KEYS = {
  enter: '\r',
  escape: '\x1b',
  tab: '\t',
  up: '\x1b[A',
  down: '\x1b[B',
  left: '\x1b[D',
  backspace: '\x7f',
  ctrlC: '\x03',
  ctrlD: '\x04',
  ctrlU: '\x15',
};

export const pasted = (lines: string): string => `\x1b[200~${lines.replaceAll('\n', '\r')}\x1b[201~`;

interface Size {
  columns?: number;
  rows?: number;
}

const WAITING = { timeout: 30_000, interval: 5 };

function personAt(keyboard: Writable, display: Readable, { columns = 80, rows = 24 }: Size) {
  const terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true, convertEol: true });
  let written = '';
  let unread = 0;
  /** How much had been written when the last key was pressed. */
  let writtenAtKey = -1;
  display.setEncoding('utf8').on('data', (chunk: string) => {
    written += chunk;
    unread++;
    terminal.write(chunk, () => unread--);
  });

  /** With its scrollback. Rows that the terminal itself has broken are joined. */
  function screen(): string {
    const { active } = terminal.buffer;
    const lines = Array.from({ length: active.length }, (_, at) => active.getLine(at));
    return lines
      .map((line) => (line?.isWrapped ? '' : '\n') + line?.translateToString(true))
      .join('')
      .replace(/ +$/gm, '')
      .trim();
  }

  /** The question that is open. */
  const question = () => /(?:^|\n)(◆[^◆]*\n└)$/.exec(screen())?.[1] ?? '';

  const until = (read: () => string, wanted: string | RegExp) =>
    vi.waitFor(() => {
      const isThere = typeof wanted === 'string' ? read().includes(wanted) : wanted.test(read());
      if (unread || written.length === writtenAtKey || !isThere) throw new Error(`No ${wanted} in:\n${screen()}`);
    }, WAITING);

  function press(...keys: string[]): void {
    writtenAtKey = written.length;
    keyboard.write(keys.join(''));
  }

  return {
    terminal,
    screen,
    question,
    press,
    /** Every byte so far. */
    written: () => written,
    sees: (wanted: string | RegExp) => until(screen, wanted),
    isAsked: (wanted: string | RegExp) => until(question, wanted),
    /** Waits for a question, presses the keys, and then Enter. */
    async answer(wanted: string | RegExp, ...keys: string[]): Promise<void> {
      await until(question, wanted);
      press(...keys, KEYS.enter);
    },
    /** Waits for a list of choices, and picks the one that starts so. */
    async choose(wanted: string | RegExp, choice: string): Promise<void> {
      await until(question, wanted);
      await until(question, /●/);
      const choices = [...question().matchAll(/^│ {2}([●○]) (.*)/gm)];
      const target = choices.findIndex(([, , label]) => label?.startsWith(choice));
      if (target < 0) throw new Error(`No choice ${choice} in:\n${screen()}`);
      const steps = target - choices.findIndex(([, mark]) => mark === '●');
      press((steps < 0 ? KEYS.up : KEYS.down).repeat(Math.abs(steps)), KEYS.enter);
    },
  };
}

/** `streams` is for `promptFlow` or `promptForm`. */
export function inStreams(size: Size = {}) {
  const input = new PassThrough();
  const output = Object.assign(new PassThrough(), { columns: 80, rows: 24, ...size });
  onTestFinished(() => void input.end());
  return { ...personAt(input, output, size), streams: { input, output } };
}

/** Runs Node with these arguments in a pseudo-terminal. A negative `status` is the signal that ended it. */
export function inPseudoTerminal(args: string[], size: Size = {}) {
  const { columns = 80, rows = 24 } = size;
  const command = ['testing/pty-bridge.py', `${columns}`, `${rows}`, process.execPath, ...args];
  const bridge = spawn('python3', command, { env: { ...process.env, TERM: 'xterm-256color' } });
  onTestFinished(() => void bridge.stdin.end());
  const report = text(bridge.stderr);
  const ended = async (): Promise<{ status: number; isRestored: boolean }> => JSON.parse(await report);
  return { ...personAt(bridge.stdin, bridge.stdout, size), ended };
}
