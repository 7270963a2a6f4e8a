// A form's errors, in words for someone who has a file before them and no controls.
import {
  errorText,
  type FieldState,
  type Keys,
  type Messages,
  type Problem,
  pathOf,
  read,
  type Texts,
} from '../../../form/src/internal.js';
import { hasType, isMasked, type Option, readOptions } from '../../../serialize/src/internal.js';
import type { Fault } from './answer-error.js';
import { optionHint, sentences } from './hints.js';

/** In place of the catalog's texts that speak of controls. */
export const answerMessages: Messages = {
  required: 'An answer is required',
  tick: 'It must be true',
  untick: 'It must be false',
  file: 'Give the path of a file',
  unknown: 'Something went wrong on the server',
};

const EXPECTED: Record<string, string | undefined> = {
  string: 'Give a text',
  boolean: 'Give true or false',
  multi_select: 'Give a list',
};

/** What can be chosen in place of the first value that is not on offer. */
export function hintFor(field: FieldState, options: readonly Option[]): string {
  const isOffered = (value: unknown) => options.some(([option]) => option === value);
  const stranger = [read(field).value ?? []].flat().find((value) => !isOffered(value));
  return isMasked(field.descriptor) ? '' : optionHint(stranger, options);
}

const CHOICE_CODES = new Set(['required', 'one_of', 'enum_of', 'multi_select', 'literal']);

/** `rest` has the keys below the field that have no field of their own. */
export function explain(field: FieldState, problem: Problem, rest: Keys, texts: Texts): Fault {
  const { descriptor } = field;
  const { code, params, message = '' } = problem;
  const isOwn = code === undefined || !!params?.custom;
  const isMistyped = code === 'type' && !rest.length && !hasType(descriptor, read(field).value);
  const expected = isMistyped ? EXPECTED[`${descriptor.type}`] : undefined;
  const choices = CHOICE_CODES.has(`${code}`) ? hintFor(field, readOptions(descriptor.options)) : '';
  const format = descriptor.type === 'datetime' && descriptor.format ? `Its format is ${descriptor.format}` : '';
  return {
    path: [...pathOf(field), ...rest],
    code: isOwn ? (/^\w+$/.test(message) ? message : 'invalid') : code,
    message: sentences(expected ?? errorText({ ...problem, path: [] }, field, texts), choices, isOwn ? '' : format),
  };
}
