// What all prompts share: their head, and the keys that leave them.
import { safeLine } from '../safe-text.js';
import type { Key } from '../screen/keyboard.js';
import { sayText } from '../screen/say.js';
import type { Screen } from '../screen/screen.js';

/** Esc was pressed. */
export const BACK: unique symbol = Symbol('back');
/** It is left open for now: by Tab, or because `until` was aborted. */
export const LATER: unique symbol = Symbol('later');

export type Left = typeof BACK | typeof LATER;

export const isLeft = (answer: unknown): answer is Left => answer === BACK || answer === LATER;

export interface Prompt {
  label: string;
  /** Help and notes. */
  notes?: readonly (string | undefined)[];
  /** What the keys do, where that is not plain. */
  keys?: readonly string[];
  error?: string | undefined;
  /** Tab leaves it open. */
  canWait?: boolean;
  until?: AbortSignal;
}

export function leftBy({ name }: Key, { canWait }: Prompt): Left | undefined {
  if (name === 'escape') return BACK;
  return canWait && name === 'tab' ? LATER : undefined;
}

/** The lines above the control. Notes that would push it off the screen are printed before it. */
export function headOf(screen: Screen, { label, notes = [], keys = [], error }: Prompt): string[] {
  const { pen, canvas } = screen;
  const text = notes.filter(Boolean).join('\n');
  const lines = text ? pen.wrap(text, 'dim') : [];
  const hasLongWord = text.split(/\s/).some((word) => word.length > pen.width() && word.includes('://'));
  const standsApart = hasLongWord || lines.length > canvas.size().rows / 3;
  if (standsApart) sayText(screen, text, 'dim');
  const inOneLine = pen.wrap(keys.join(' · '), 'dim');
  return [
    ...pen.wrap(safeLine(label)),
    ...(standsApart ? [] : lines),
    ...(error ? pen.wrap(error, 'yellow') : []),
    ...(keys.length && inOneLine.length === 1 ? inOneLine : keys.flatMap((key) => pen.wrap(key, 'dim'))),
  ];
}
