// Apart from the screen, so that the public types need no @clack/prompts.
import type { Readable, Writable } from 'node:stream';

export type Output = Writable & { columns?: number; rows?: number; isTTY?: boolean };

export interface Streams {
  /** Where keys come from. The default is standard input. */
  input?: Readable | undefined;
  /** Where questions go. The default is standard output, or standard error if only that is a terminal. */
  output?: Output | undefined;
}
