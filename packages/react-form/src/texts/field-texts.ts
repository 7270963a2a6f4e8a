import { sizeOf } from '../../../core/src/values/size.js';
import { type Option, readOptions, readSelector } from '../../../serialize/src/read/options.js';
import type { FieldState, Problem } from '../store/field.js';
import { read } from '../store/read.js';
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

export const labelOf = (field: FieldState, texts: Texts): string =>
  texts.fill(
    textOf(field, texts, 'name', 'data') ??
      field.descriptor.label ??
      humanize(field.descriptor.name ?? field.descriptor.discriminator ?? ''),
  ) || texts.message('value');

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
  if (!field.descriptor.options && !field.descriptor.selector) return [];
  if (field.named?.texts === texts) return field.named.options;
  const [, config] = readSelector(field.descriptor);
  const options = readOptions(field.descriptor.options ?? config.options).map(
    ([value, label]): Option => [
      value,
      optionName(field, texts, value) ?? (label && label !== 'null' ? label : texts.message('no_value')),
    ],
  );
  if (config.sort) options.sort(([, a], [, b]) => a.localeCompare(b, texts.locale));
  field.named = { texts, options };
  return options;
}

const CHOICES = /^(enum_of|multi_select|union|literal)$/;

/** The catalog's key for an error, which says only what is wrong with this value. */
function keyOf({ code = '', params = {} }: Problem, value: unknown): [key: string, count?: unknown] {
  const { min, max, expected } = params as { min?: number; max?: number; expected?: string };
  if (code === 'key') return keyOf({ code: `${params.reason}`, params }, value);
  if (code === 'type' || code === 'coerce')
    return [expected === 'integer' || expected === 'number' ? expected : 'invalid'];
  if (code === 'length') {
    const noun = typeof value === 'string' ? 'length' : 'items';
    return max === undefined || sizeOf(value) < (min ?? 0) ? [`${noun}_min`, min] : [`${noun}_max`, max];
  }
  if (code !== 'range' && code !== 'port')
    return [CHOICES.test(code) ? 'one_of' : /^(check|rule|some_of|decimal)$/.test(code) ? 'invalid' : code];
  const [isOpenBelow, isOpenAbove] = [params.minIncluded === false, params.maxIncluded === false];
  if (min !== undefined && max !== undefined && !isOpenBelow && !isOpenAbove) return ['range'];
  if (max === undefined || (min !== undefined && Number(value) <= min))
    return [isOpenBelow ? 'range_above' : 'range_min'];
  return [isOpenAbove ? 'range_below' : 'range_max'];
}

/** An error in words for the person who fills in the form. */
export function errorText(problem: Problem, field: FieldState, texts: Texts): string {
  const { code, params = {}, message = '' } = problem;
  const written = texts.shared('error', message) ?? (code && !params.custom ? texts.shared('error', code) : undefined);
  if (written) return texts.fill(written);
  const [key, count] = code && !params.custom ? keyOf(problem, read(field).value) : [message];
  if (!texts.has(key))
    return /^[a-z\d]+(_[a-z\d]+)+$/.test(message) ? humanize(message) : message || texts.message('invalid');

  const siblings = (/_one$/.test(key) ? field : field.parent)?.children ?? [];
  const names = [params.keys ?? params.key ?? []].flat();
  const labels = siblings
    .filter((sibling) => names.includes(sibling.descriptor.name ?? []))
    .map((sibling) => labelOf(sibling, texts));
  return texts.message(key, { ...params, count, fields: labels.join(', ') });
}
