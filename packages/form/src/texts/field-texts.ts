import { type Option, readOptions, readSelector } from '../../../serialize/src/internal.js';
import type { FieldState } from '../store/field.js';
import { tagOf } from '../store/structures/union.js';
import { humanize, type Texts } from './texts.js';

/** Where a field's texts are in a step: `data.<name>`, below `sections.<name>` for each named field around it. */
const sectionPath = (field: FieldState | undefined): string[] =>
  field
    ? [
        ...sectionPath(field.parent),
        ...(field.descriptor.name === undefined ? [] : ['sections', field.descriptor.name]),
      ]
    : [];

const textOf = (field: FieldState, texts: Texts, own: string, listed: string) =>
  field.descriptor.name === undefined || !texts.hasStep
    ? undefined
    : (texts.ofStep(...sectionPath(field), own) ??
      texts.ofStep(...sectionPath(field.parent), listed, field.descriptor.name));

/** A picker that is the whole form has no name, so it takes that of the key which it sets. */
function pickerLabel({ descriptor }: FieldState, texts: Texts): string {
  const tags =
    descriptor.type === 'union' ? descriptor.branches?.map((branch) => tagOf(descriptor, branch)) : undefined;
  const [tag] = tags ?? [];
  if (!tags) return '';
  const isShared = tag?.label && tags.every((other) => other?.label === tag.label);
  return (isShared && tag.label) || humanize(tag?.name ?? '') || (descriptor.shared ? texts.message('type') : '');
}

export function labelOf(field: FieldState, texts: Texts): string {
  const { label, name } = field.descriptor;
  const text =
    textOf(field, texts, 'name', 'data') ?? label ?? (name === undefined ? pickerLabel(field, texts) : humanize(name));
  return texts.fill(text) || texts.message('value');
}

/** Markdown, with its placeholders still in it. */
export function helpOf(field: FieldState, texts: Texts): string | undefined {
  const { help, description } = field.descriptor;
  return (
    textOf(field, texts, 'description', 'data_description') ??
    help ??
    (typeof description === 'string' ? description : undefined)
  );
}

/** The name that `strings` gives to one of a field's options. */
export const optionName = ({ descriptor }: FieldState, texts: Texts, value: unknown): string | undefined =>
  texts.shared('selector', readSelector(descriptor)[1].translation_key ?? descriptor.name ?? '', 'options', `${value}`);

/** A field's options with their names, worked out once for each set of texts. */
export function optionsOf(field: FieldState, texts: Texts): Option[] {
  const given = field.live?.options ?? field.descriptor.options;
  if (!given && !field.descriptor.selector) return [];
  if (field.named?.texts === texts) return field.named.options;
  const [, config] = readSelector(field.descriptor);
  const options = readOptions(given ?? config.options).map(
    ([value, label]): Option => [
      value,
      optionName(field, texts, value) ?? (label && label !== 'null' ? label : texts.message('no_value')),
    ],
  );
  if (config.sort) options.sort(([, a], [, b]) => a.localeCompare(b, texts.locale));
  field.named = { texts, options };
  return options;
}

/** A row of a list is numbered, unless it is a fixed one with a title of its own. */
export function rowLabel({ descriptor, parent }: FieldState, label: string, index: number): string {
  const isFixed = index < (parent?.descriptor.fixedRows ?? 0);
  return (isFixed && descriptor.label) || `${descriptor.label || label} ${index + 1}`;
}
