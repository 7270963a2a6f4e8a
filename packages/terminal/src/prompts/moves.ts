import type { Screen } from '../screen/screen.js';
import { BACK, isLeft, type Prompt } from './prompt.js';
import { promptChoice } from './standard.js';

/** An entry of a menu. */
export interface Move {
  label: string;
  hint?: string | undefined;
  run(): unknown;
}

/** Does what the person picks. Resolves to `false` on Esc. */
export async function promptMove(screen: Screen, prompt: Prompt, moves: readonly Move[]): Promise<boolean> {
  const choices = moves.map((value) => ({ value, label: value.label, hint: value.hint }));
  const chosen = await promptChoice(screen, { ...prompt, choices });
  if (!isLeft(chosen)) await chosen.run();
  return chosen !== BACK;
}
