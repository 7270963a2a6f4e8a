// A form shows defaults that saved data lacks, and sends them along. With the schema at hand, `reconsider` finds out
// where they spoil that data. From descriptors, a rule that is left to the server shows it only by refusing them.
import { isEqual } from '../../../core/src/internal.js';
import { type Located, SUBMIT_FAILED } from './errors.js';
import { type FieldState, lineOf } from './field.js';
import type { FormState } from './form-state.js';
import { locate } from './locate.js';
import { read } from './read.js';
import { isServers } from './reconsider.js';
import { type Hearing, hear } from './refusals.js';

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

export function createSecondTry(form: FormState) {
  let last: Hearing | undefined;
  return {
    /** The errors in what `onSubmit` has returned or thrown. */
    async errorsIn(answer: unknown): Promise<Errors> {
      last = await hear(answer);
      return last.errors;
    },

    /** Acts where the errors are those that `errorsIn` has last given, and a schema's. Gives the errors that remain. */
    async tryWithoutDefaults(input: unknown, errors: Errors): Promise<Errors> {
      const isOfSchema = last?.errors === errors && last.isOfSchema;
      const bare = isOfSchema ? inputWithoutDefaults(form, input, errors) : undefined;
      if (bare === undefined) return errors;
      const second = await hearAgain(form, bare);
      // The first errors are about what the person sees.
      const isNoBetter = second.isOfSchema && second.errors.length >= errors.length;
      return isNoBetter ? errors : second.errors;
    },
  };
}
