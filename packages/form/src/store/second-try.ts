// A form shows defaults that saved data lacks, and sends them along. With the schema at hand, `reconsider` finds out
// where they spoil that data. From descriptors, a rule that is left to the server shows it only by refusing them.
import { isEqual } from '../../../core/src/internal.js';
import { type Located, SUBMIT_FAILED } from './errors.js';
import { type FieldState, lineOf } from './field.js';
import type { FormState } from './form-state.js';
import { locate } from './locate.js';
import { read } from './read.js';
import { type Hearing, hear } from './refusals.js';
import { isRest } from './traits.js';

type Errors = readonly Located[];

async function hearAgain({ handlers }: FormState, input: unknown): Promise<Hearing> {
  try {
    return await hear(await handlers.current.onSubmit?.(input as never));
  } catch (thrown) {
    const heard = await hear(thrown instanceof AggregateError ? undefined : thrown);
    if (heard.errors.length) return heard;
    console.error(thrown);
    return { errors: [SUBMIT_FAILED], isOfSchema: false };
  }
}

/** The rows for an object's other keys are always left to the server. */
const isServers = (field: FieldState) => !!field.descriptor.serverCheck || isRest(field);
const holdsServers = (field: FieldState): boolean => isServers(field) || field.children.some(holdsServers);

/** Whether an error stands by a rule that only the server has. What was typed must fit the defaults that were on show. */
function mayBeAboutDefault(field: FieldState): boolean {
  const isTypedIn = field.isEdited && !field.rules.structure;
  return !isTypedIn && (lineOf(field).some(isServers) || holdsServers(field));
}

/** What is worth sending in place of a refused input: the same without the defaults, if it has any. */
function inputWithoutDefaults({ root, handlers, status }: FormState, refused: unknown, errors: Errors): unknown {
  if (handlers.current.schema || !root.model.hasSaved || status.given.length) return undefined;
  if (!errors.every((error) => mayBeAboutDefault(locate(root, error)[0]))) return undefined;
  const isStillShown = isEqual(read(root).value, refused);
  const bare = read(root, true).value;
  return isStillShown && !isEqual(bare, refused) ? bare : undefined;
}

/** Follows a schema's refusal of an input, and gives the errors that remain. */
export async function tryWithoutDefaults(form: FormState, input: unknown, errors: Errors): Promise<Errors> {
  const bare = inputWithoutDefaults(form, input, errors);
  if (bare === undefined) return errors;
  const second = await hearAgain(form, bare);
  // The first errors are about what the person sees.
  const isNoBetter = second.isOfSchema && second.errors.length >= errors.length;
  return isNoBetter ? errors : second.errors;
}
