import { emitKeypressEvents, type Interface, type Key as NodeKey } from 'node:readline';
import { PassThrough, type Readable } from 'node:stream';

/** A key, or all of a paste, whose `name` is `paste`. `text` is what it would write. */
export interface Key extends NodeKey {
  text: string;
}

/** Returns `false` to leave a key for later. */
export type KeyHandler = (key: Key) => unknown;

export type Keyboard = ReturnType<typeof openKeyboard>;

/** How long Esc may be the start of another key. Node's own default is a delay that one feels. */
const ESCAPE_MS = 50;

export const isControl = (key: Key, letter: string): boolean => !!key.ctrl && key.name === letter;

/**
 * Reads keys for a whole run, and keeps those that are typed ahead. Were the terminal given back between two
 * questions, it would show a password that is typed early.
 */
export function openKeyboard(input: Readable & { setRawMode?(isRaw: boolean): unknown }, onCtrlC: () => void) {
  const decoder = new PassThrough();
  let waiting: Key[] = [];
  let handler: KeyHandler | undefined;
  let pasted: string | undefined;
  let previous: string | undefined;

  function deliver(): void {
    for (let key = handler && waiting.shift(); key; key = handler && waiting.shift()) {
      if (handler?.(key) !== false) continue;
      waiting.unshift(key);
      return;
    }
  }

  function take(typed: string | undefined, key: NodeKey): void {
    const endsLine = previous === 'return' && key.name === 'enter';
    previous = key.name;
    if (key.ctrl && key.name === 'c') onCtrlC();
    else if (key.name === 'paste-start') pasted = '';
    else if (key.name === 'paste-end') {
      waiting.push({ name: 'paste', text: (pasted ?? '').replace(/\r\n?/g, '\n') });
      pasted = undefined;
    } else if (pasted !== undefined) pasted += key.sequence;
    else if (!endsLine) {
      const text = typed === undefined || key.meta || /\p{Cc}/u.test(typed) ? '' : typed;
      waiting.push({ ...key, ...(key.name === 'enter' && { name: 'return' }), text });
    }
    deliver();
  }

  // Of a readline interface, it reads only this.
  emitKeypressEvents(decoder, { escapeCodeTimeout: ESCAPE_MS } as unknown as Interface);
  decoder.on('keypress', take);
  input.setRawMode?.(true);
  input.pipe(decoder, { end: false });

  return {
    /** Gives the keys to one handler, or to none. */
    listen(next: KeyHandler | undefined): void {
      handler = next;
      deliver();
    },
    /** Offers again a key that was left for later. */
    deliver,
    /** Drops what was typed ahead, since it was meant for another question. */
    discard(): void {
      waiting = [];
    },
    close(): void {
      input.unpipe(decoder);
      input.pause();
      input.setRawMode?.(false);
    },
  };
}
