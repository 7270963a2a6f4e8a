import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { getOwn } from '../../../core/src/internal.js';
import { createIntake, type FieldState, refusalText, type Texts } from '../../../form/src/internal.js';
import { isMasked } from '../../../serialize/src/internal.js';
import { fileAt } from '../local-file.js';
import { Unquoted } from './unquoted.js';

/** The path that an answer names, if its field takes a file. Where a text is the value itself, it takes `{ file }`. */
export function pathIn(answer: unknown, { widget }: FieldState): string | undefined {
  if (widget !== 'file' && widget !== 'file_text') return undefined;
  const named = getOwn(answer, 'file') ?? (widget === 'file' ? answer : undefined);
  const path = named instanceof Unquoted && named.value !== null ? named.text : named;
  return typeof path === 'string' && path && !path.startsWith('data:') ? path : undefined;
}

/** A file as its field's value, or the reason why it is refused. */
export async function readFileAnswer(
  field: FieldState,
  path: string,
  { directory, texts }: { directory: string; texts: Texts },
): Promise<{ value?: unknown; refusal?: string }> {
  const { descriptor } = field;
  const place = resolve(directory, path);
  // What stands there may be the secret itself, in place of its path.
  if (!existsSync(place)) return { refusal: `There is no file ${isMasked(descriptor) ? 'at that path' : place}` };
  const intake = createIntake();
  let value: unknown;
  await intake.offer(descriptor, [await fileAt(place)], (taken) => {
    value = taken;
  })?.done;
  return intake.refusal ? { refusal: refusalText(intake.refusal, descriptor, texts) } : { value };
}
