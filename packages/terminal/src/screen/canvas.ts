import { Writable } from 'node:stream';
import type { Output } from './streams.js';

export type Canvas = ReturnType<typeof createCanvas>;

const CSI = '\x1b[';
export const [HIDE_CURSOR, SHOW_CURSOR] = [`${CSI}?25l`, `${CSI}?25h`];
/** While it is on, a terminal marks the start and the end of a paste. */
export const [MARK_PASTES, UNMARK_PASTES] = [`${CSI}?2004h`, `${CSI}?2004l`];

/** How many rows a write takes the cursor down. Its lines must be no wider than the terminal. */
function rowsDown(written: string): number {
  const moves = written.split(CSI).slice(1);
  return moves.reduce((rows, move) => {
    const [, count, direction] = /^(\d*)([AB])/.exec(move) ?? [];
    return direction ? rows + Number(count || 1) * (direction === 'A' ? -1 : 1) : rows;
  }, written.split('\n').length - 1);
}

/** The last rows of the terminal, where a question stands until it is answered, and is then wiped. */
export function createCanvas(output: Output) {
  let rows = 0;
  // A pseudo-terminal whose size was never set reports 0.
  const size = () => ({ columns: Math.max(output.columns || 80, 12), rows: output.rows || 24 });

  function write(text: string): void {
    rows += rowsDown(text);
    output.write(text);
  }

  /** Puts these lines in the place of what is there. */
  function draw(lines: readonly string[]): void {
    write(`\r${rows > 0 ? `${CSI}${rows}A` : ''}${CSI}J${lines.map((line) => `${line}\n`).join('')}`);
    rows = lines.length;
  }

  return {
    write,
    /** Gives the function that stops listening. */
    onResize(listener: () => void): () => void {
      output.on('resize', listener);
      return () => output.off('resize', listener);
    },
    size,
    draw,
    /** Writes lines that stay. */
    print(lines: readonly string[]): void {
      draw(lines);
      rows = 0;
    },
  };
}

/** What @clack/prompts draws on, or measures by. */
export function surfaceOf(size: Canvas['size'], write?: (text: string) => void): Writable {
  const stream = new Writable({
    decodeStrings: false,
    write(text: string, _, done) {
      write?.(text);
      done();
    },
  });
  return Object.defineProperties(stream, { columns: { get: () => size().columns }, rows: { get: () => size().rows } });
}
