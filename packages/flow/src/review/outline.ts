// A review carries no more of a descriptor than it takes to name a field and spell its value.
import type { Descriptor } from '../../../serialize/src/index.js';
import { type Option, readOptions, readSelector } from '../../../serialize/src/internal.js';
import type { Outline } from '../wire-wizard.js';
import { tagIn } from './shown-fields.js';

const NAMING_KEYS = ['name', 'label', 'type', 'format', 'unit', 'discriminator'];
const SELECTOR_KEYS = ['translation_key', 'unit_of_measurement', 'prefix', 'suffix', 'label'];

const picked = (from: object, keys: string[]) =>
  Object.fromEntries(Object.entries(from).filter(([key, value]) => keys.includes(key) && (value ?? null) !== null));

export function outlineOf(field: Descriptor): Outline {
  const [kind, config] = readSelector(field);
  return { ...picked(field, NAMING_KEYS), ...(kind && { selector: { [kind]: picked(config, SELECTOR_KEYS) } }) };
}

/** With the options that were chosen. `confirmed` are those that a source gave. */
export function withChosen(field: Descriptor, values: readonly unknown[], confirmed: readonly Option[] = []): Outline {
  const own = [field, ...(field.branches ?? [])].flatMap((each) =>
    readOptions(each.options ?? readSelector(each)[1].options),
  );
  const offered = [...confirmed, ...own];
  const options = values.flatMap((value) => offered.filter(([each]) => each === value).slice(0, 1));
  return { ...outlineOf(field), ...(options.length && { options }) };
}

/** With what a picker names each branch by: its title and its tag. */
export function withBranches(union: Descriptor, branches: Descriptor[]): Outline {
  const outlines = branches.map((branch) => {
    const tag = tagIn(union, branch);
    const schema = tag && [{ ...picked(tag, ['label', 'type', 'value', 'options', 'hidden']), name: tag.name }];
    return { ...picked(branch, ['label', 'type']), ...(schema && { schema }) };
  });
  return { ...outlineOf(union), branches: outlines };
}
