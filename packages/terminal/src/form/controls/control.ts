import type { FieldState, FormStore, Parsed, Texts } from '../../../../form/src/internal.js';
import type { Left, Prompt } from '../../prompts/prompt.js';
import type { Screen } from '../../screen/screen.js';

export interface Asking {
  screen: Screen;
  store: FormStore;
  field: FieldState;
  texts: Texts;
  /** Its label, help and error. */
  prompt: Prompt;
  /** Whether a choice is to offer no value. */
  mayBeEmpty: boolean;
}

/** Asks once, and puts the answer into the field. An answer that changes nothing is no edit, so a saved value stays. */
export type Control = (asking: Asking) => Promise<Left | undefined>;

export function put({ store, field }: Asking, { value, error }: Parsed<unknown>, draft?: unknown): undefined {
  store.change(field, { value, draft, problem: error });
}

/** The prompt with one more note. */
export const noting = (prompt: Prompt, note: string | undefined): Prompt => ({
  ...prompt,
  notes: [...(prompt.notes ?? []), note],
});
