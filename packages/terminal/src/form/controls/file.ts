import { createIntake, type Intake, refusalText } from '../../../../form/src/internal.js';
import { fileAt, typedPath } from '../../local-file.js';
import { isLeft } from '../../prompts/prompt.js';
import { promptText } from '../../prompts/standard.js';
import { during } from '../../prompts/wait.js';
import { type Asking, type Control, put } from './control.js';
import { askKeeping } from './keeping.js';
import { askBox, askUnknown, textBoxOf } from './typed.js';

async function take(asking: Asking, intake: Intake, path: string): Promise<void> {
  const file = await fileAt(await typedPath(path));
  await intake.offer(asking.field.descriptor, [file], (value) => put(asking, { value }))?.done;
}

/** With no path, the field keeps what it has. */
const askPath: Control = async (asking) => {
  const { screen, field, texts, prompt } = asking;
  const placeholder = texts.message('terminal_path');
  const intake = createIntake();
  let { error } = prompt;
  let initial = '';
  for (;;) {
    const path = await promptText(screen, { ...prompt, error, initial, placeholder });
    if (isLeft(path)) return path;
    if (!path.trim()) return undefined;
    await during(screen, texts.message('file_reading', { name: path }), take(asking, intake, path));
    if (!intake.refusal) return undefined;
    screen.keyboard.discard();
    [error, initial] = [refusalText(intake.refusal, field.descriptor, texts), path];
  }
};

/** Home Assistant's selector of the same name wants the id of an upload. */
export const askFile: Control = (asking) =>
  asking.field.descriptor.selector
    ? askUnknown(asking)
    : askKeeping(asking, [{ key: 'file_replace', control: askPath }]);

/** A text that is read from a file, typed or pasted, such as a key or a certificate. */
export const askFileText: Control = (asking) =>
  askKeeping(asking, [
    { key: 'terminal_from_file', control: askPath },
    { key: 'terminal_type_text', control: (inner) => askBox(inner, { ...textBoxOf(inner), hasLines: true }) },
  ]);
