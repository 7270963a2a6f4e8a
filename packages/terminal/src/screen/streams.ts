// Apart from the screen, so that the public types need no @clack/prompts.
import type { Readable, Writable } from 'node:stream';

export type Output = Writable & { columns?: number; rows?: number; isTTY?: boolean };

export interface Streams {
  /** Where keys come from. The default is standard input. */
  input?: Readable | undefined;
  /** Where questions go. The default is standard output, or standard error if only that is a terminal. */
  output?: Output | undefined;
}

export function terminalOf({ input, output }: Streams): { input: Readable; output: Output } {
  const shown = output ?? [process.stdout, process.stderr].find(({ isTTY }) => isTTY);
  if (!shown || !(input || process.stdin.isTTY))
    throw new Error('There is no terminal to ask in. Run this in one; over SSH, use ssh -t.');
  return { input: input ?? process.stdin, output: shown };
}
