import { isBlank } from '../../../../form/src/internal.js';
import { BACK, isLeft, type Left } from '../../prompts/prompt.js';
import { type Choice, promptChoice } from '../../prompts/standard.js';
import { summaryOf } from '../summary.js';
import { type Asking, type Control, noting, put } from './control.js';

/** A way to give a new value, and the catalog's key for it. */
interface Way {
  key: string;
  control: Control;
}

/** Asks whether what a field holds is kept, replaced or removed. A field with nothing in it is simply asked. */
export async function askKeeping(asking: Asking, ways: readonly [Way, ...Way[]]): Promise<Left | undefined> {
  const { screen, store, field, texts, prompt, mayBeEmpty } = asking;
  const { stored } = field;
  const isStored = !!stored && !field.live?.asksAgainFor.length;
  // What was typed and refused is not worth keeping.
  const holdsValue = !isBlank(field) && !(prompt.error && field.isEdited);
  if (!isStored && !holdsValue && ways.length === 1) return ways[0].control(asking);

  const keep: Control = async () => {
    if (holdsValue || !(field.isCleared || field.isEdited)) return undefined;
    store.change(field, { value: undefined, draft: undefined, problem: undefined, isCleared: false });
    return undefined;
  };
  const remove: Control = async () => {
    if (!isBlank(field)) put(asking, {});
    if (isStored) store.change(field, { isCleared: true });
    return undefined;
  };
  const choice = (key: string, value: Control): Choice<Control> => ({ value, label: texts.message(key) });
  const hasValue = isStored || holdsValue;
  const choices = [
    ...(hasValue ? [choice('terminal_keep', keep)] : []),
    ...ways.map(({ key, control }) => choice(key, control)),
    ...(mayBeEmpty ? [choice(hasValue ? 'remove' : 'no_value', remove)] : []),
  ];
  const isLeftEmpty = !holdsValue && (field.isCleared || !hasValue) && mayBeEmpty;
  const initial = prompt.error ? ways[0].control : isLeftEmpty ? remove : keep;
  const held = holdsValue ? summaryOf(field, texts) : isStored ? texts.message('terminal_saved') : undefined;

  for (;;) {
    const chosen = await promptChoice(screen, { ...noting(prompt, held), choices, initial });
    if (isLeft(chosen)) return chosen;
    const left = await chosen(asking);
    if (left !== BACK) return left;
  }
}
