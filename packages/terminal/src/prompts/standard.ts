// The prompts of @clack/prompts. They get their keys from us, since they take Esc and Ctrl-C to be the same.
import { PassThrough } from 'node:stream';
import type { CommonOptions } from '@clack/prompts';
import { safeLine } from '../safe-text.js';
import { HIDE_CURSOR, surfaceOf } from '../screen/canvas.js';
import { isControl, type Key } from '../screen/keyboard.js';
import type { Screen } from '../screen/screen.js';
import { headOf, LATER, type Left, leftBy, type Prompt } from './prompt.js';

const MAX_ITEMS = 10;
/** The mark before a choice, and its space. */
const MARK_WIDTH = 4;
const LIST = { isWrapped: true };
const ENTER: Key = { name: 'return', text: '' };

/** Readline would close on the one, and stop the process with the terminal in our hands on the other. */
const isWithheld = (key: Key) => isControl(key, 'd') || isControl(key, 'z') || key.name === 'tab';

interface Ways {
  /** What a key is to the prompt. By default a paste is nothing. */
  translate?(key: Key): Key | undefined;
  /** Its lines fit already. A list would break them too early, since it counts the colour of its guide line as text. */
  isWrapped?: boolean;
}

async function run<Value>(
  { keyboard, canvas, signal }: Screen,
  prompt: Prompt,
  start: (common: CommonOptions) => Promise<Value | symbol>,
  { translate = (key) => (key.name === 'paste' ? undefined : key), isWrapped }: Ways,
): Promise<Value | Left> {
  signal.throwIfAborted();
  if (prompt.until?.aborted) return LATER;
  const input = new PassThrough();
  const controller = new AbortController();
  let left: Left = LATER;
  // How it draws its own end is of no use, since all of it is wiped.
  let isEnding = false;
  const size = () => ({ ...canvas.size(), ...(isWrapped && { columns: Number.POSITIVE_INFINITY }) });
  const output = surfaceOf(size, (text) => isEnding || canvas.write(text));
  const stopResizing = canvas.onResize(() => output.emit('resize'));
  const stop = () => controller.abort();
  for (const each of [signal, prompt.until]) each?.addEventListener('abort', stop);
  const answering = start({ input, output, signal: controller.signal, withGuide: true });
  keyboard.listen((pressed) => {
    const leaving = leftBy(pressed, prompt);
    const key = leaving || isWithheld(pressed) ? undefined : translate(pressed);
    isEnding = key?.name === 'return';
    if (key) input.emit('keypress', key.text || undefined, key);
    if (leaving) {
      left = leaving;
      stop();
    }
    // The keys after the one that has ended it are for the next question.
    if (!input.listenerCount('keypress')) keyboard.listen(undefined);
  });
  const answer = await answering;
  keyboard.listen(undefined);
  for (const each of [signal, prompt.until]) each?.removeEventListener('abort', stop);
  stopResizing();
  canvas.write(HIDE_CURSOR);
  canvas.draw([]);
  signal.throwIfAborted();
  return typeof answer === 'symbol' ? left : answer;
}

/** The prompts for text leave the guide line beside their message to the caller. */
function guidedHead(screen: Screen, prompt: Prompt): string {
  const [first, ...rest] = headOf(screen, prompt);
  return [first, ...screen.pen.guided(rest, 'cyan')].join('\n');
}

/** A line that is copied often has its end with it. */
const pastedLine = ({ text }: Key) => text.replace(/\n$/, '');

export interface TextPrompt extends Prompt {
  initial?: string | undefined;
  placeholder?: string | undefined;
}

/** Gives `initial` itself where that was left alone, though it was shown without its control characters. */
export async function promptText(screen: Screen, prompt: TextPrompt): Promise<string | Left> {
  const { initial = '', placeholder } = prompt;
  const initialValue = safeLine(initial);
  const options = {
    message: guidedHead(screen, prompt),
    initialValue,
    // Its first character is drawn as the cursor, and must not be half of one.
    placeholder: placeholder && screen.pen.fit(placeholder.replace(/^(?=[\ud800-\udbff])/, ' ')),
  };
  const answer = await run<string>(screen, prompt, (common) => screen.clack.text({ ...common, ...options }), {
    translate: (key) => (key.name === 'paste' ? { text: pastedLine(key).replace(/\p{Cc}+/gu, ' ') } : key),
  });
  return answer === initialValue ? initial : answer;
}

/** A paste of several lines, such as a key, is taken whole and is the answer. */
export async function promptSecret(screen: Screen, prompt: Prompt): Promise<string | Left> {
  const message = guidedHead(screen, prompt);
  let lines = '';
  function translate(key: Key): Key {
    if (key.name !== 'paste') return key;
    if (!pastedLine(key).includes('\n')) return { text: pastedLine(key) };
    lines = key.text;
    return ENTER;
  }
  const answer = await run<string>(screen, prompt, (common) => screen.clack.password({ ...common, message }), {
    translate,
  });
  return typeof answer === 'string' ? answer + lines : answer;
}

export function promptYesNo(
  screen: Screen,
  prompt: Prompt & { yes: string; no: string; initial: boolean },
): Promise<boolean | Left> {
  const options = {
    message: headOf(screen, prompt).join('\n'),
    active: safeLine(prompt.yes),
    inactive: safeLine(prompt.no),
    initialValue: prompt.initial,
  };
  // The initial of "yes" in the person's language.
  const initials = new Map([prompt.yes, prompt.no].map((word, at) => [word.charAt(0).toLowerCase(), 'yn'.charAt(at)]));
  const translate = (key: Key) => {
    const letter = initials.size === 2 && initials.get(key.text.toLowerCase());
    return key.name === 'paste' ? undefined : letter ? { name: letter, text: letter } : key;
  };
  return run<boolean>(screen, prompt, (common) => screen.clack.confirm({ ...common, ...options }), { translate });
}

export interface Choice<Value> {
  value: Value;
  label: string;
  hint?: string | undefined;
}

function listOptions(screen: Screen, prompt: Prompt, choices: readonly Choice<unknown>[]) {
  const { pen } = screen;
  const linesOf = ({ label, hint }: Choice<unknown>) => [
    ...pen.wrap(safeLine(label), undefined, MARK_WIDTH),
    ...(hint ? pen.wrap(safeLine(hint), 'dim', MARK_WIDTH) : []),
  ];
  return {
    message: headOf(screen, prompt).join('\n'),
    options: choices.map((choice, value) => ({ value, label: linesOf(choice).join('\n  ') })),
    maxItems: MAX_ITEMS,
    // Its own are in English.
    showInstructions: false,
  };
}

export async function promptChoice<Value>(
  screen: Screen,
  prompt: Prompt & { choices: readonly Choice<Value>[]; initial?: unknown },
): Promise<Value | Left> {
  const { choices, initial } = prompt;
  const initialValue = choices.findIndex(({ value }) => value === initial);
  const options = { ...listOptions(screen, prompt, choices), initialValue };
  const index = await run<number>(screen, prompt, (common) => screen.clack.select({ ...common, ...options }), LIST);
  return typeof index === 'number' ? (choices[index] as Choice<Value>).value : (index ?? LATER);
}

export async function promptChoices<Value>(
  screen: Screen,
  prompt: Prompt & { choices: readonly Choice<Value>[]; initial: readonly unknown[] },
): Promise<Value[] | Left> {
  const { choices, initial } = prompt;
  const initialValues = choices.flatMap(({ value }, index) => (initial.includes(value) ? [index] : []));
  const options = { ...listOptions(screen, prompt, choices), initialValues, required: false };
  const picked = await run<number[]>(
    screen,
    prompt,
    (common) => screen.clack.multiselect({ ...common, ...options }),
    LIST,
  );
  return Array.isArray(picked)
    ? choices.filter((_, index) => picked.includes(index)).map(({ value }) => value)
    : picked;
}
