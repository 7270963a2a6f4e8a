// What a renderer must know of a step beside its texts.
import type { ExternalResult, FormResult } from '../../../flow/src/internal.js';
import type { Serialized } from '../../../serialize/src/index.js';
import { withOwnMeaning } from '../../../serialize/src/internal.js';
import type { Messages } from '../messages/en.js';
import type { Texts } from '../texts/texts.js';

export const stepFields = ({ data_schema, revision }: Pick<FormResult, 'data_schema' | 'revision'>): Serialized =>
  (revision === undefined ? data_schema : withOwnMeaning(data_schema)) ?? [];

/** The catalog's key for what sends a step's form. */
export const submitKeyOf = ({ last_step, revision }: FormResult): string =>
  last_step ? 'finish' : last_step === false || revision ? 'next' : 'submit';

/** The catalog of a step's form, with the errors that only a flow gives. */
export const stepMessages = (texts: Texts, own: Messages | undefined): Messages => ({
  unknown: texts.message('unknown'),
  ...own,
  entry_changed: texts.fill(texts.message('entry_changed')),
});

/** The address of an external step, if it is one that is safe to open. */
export function externalUrl(result: ExternalResult): URL | undefined {
  try {
    const url = new URL(result.url);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}
