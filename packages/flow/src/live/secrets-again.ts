import type { ValidationError } from '../../../core/src/index.js';
import { getOwn, MAX_ERRORS, toNode } from '../../../core/src/internal.js';
import { placesAt, rootPlace, secretAgainAt } from '../../../serialize/src/internal.js';
import { shownInput } from '../engine/document.js';
import type { Completion } from '../engine/keeping.js';
import type { OpenFlow, Question } from '../engine/open-flow.js';

/** An error for each stored secret that an answer would keep, though what it depends on has changed. */
export async function secretsAgain(
  open: OpenFlow,
  question: Question,
  { input, withheld }: Completion,
): Promise<ValidationError[]> {
  const root = rootPlace(toNode(question.schema), input);
  const errors: ValidationError[] = [];
  for (const path of withheld) {
    // The step is now shown without this secret, so the form has no way to clear it once more.
    const wasGivenUp = path.reduce(getOwn, shownInput(open.document.stay)) === null;
    const isShown = !wasGivenUp && (await placesAt(root, path)).length > 0;
    if (isShown) errors.push(secretAgainAt(path));
    if (errors.length === MAX_ERRORS) break;
  }
  return errors;
}
