// Zod words some issues for a programmer. A person at a form gets the errors of our own rules in their place.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ValidationError } from '../../../core/src/index.js';
import {
  describeFileFault,
  type FileFault,
  type FileLimits,
  getOwn,
  isDict,
  isFileValue,
} from '../../../core/src/internal.js';

type Wording = Omit<ValidationError, 'path'>;

/** An issue of any library, with the keys that Zod adds. */
export interface Issue extends StandardSchemaV1.Issue {
  code?: string;
  expected?: string;
  origin?: string;
  minimum?: unknown;
  maximum?: unknown;
  values?: unknown[];
  /** On an issue that a marker option has raised: the error that it stands for. */
  params?: { fieldwright?: Wording };
}

/** How libraries speak of an absent value. Zod's coercion makes an invalid date of one, and a union says no more. */
const ABOUT_ABSENCE = /undefined|missing|^Required$|^Invalid (date|input)$|expected date, received Date$/;
const ABOUT_TEXT_FOR_BIGINT = /expected bigint, received string$/i;

function isMissing({ path }: ValidationError, input: unknown): boolean {
  return isDict(path.slice(0, -1).reduce(getOwn, input)) && path.reduce(getOwn, input) === undefined;
}

/** Zod 4 states the limit of a date in milliseconds. */
function withReadableLimit({ message, minimum, maximum }: Issue): string {
  const limit = Number(minimum ?? maximum);
  return Number.isFinite(limit)
    ? message.replace(new RegExp(`(?<=[<>=])${limit}\\b`), new Date(limit).toJSON())
    : message;
}

/** The error of `v.file` for what Zod says of a file. */
function fileWording({ code, origin, message, minimum, maximum, values }: Issue, value: unknown): Wording | undefined {
  const wording = (fault: FileFault, limits: FileLimits = {}) => ({
    code: 'file',
    params: { ...limits, fault },
    message: describeFileFault(fault, limits),
  });
  if (/^Invalid input: expected file,/i.test(message)) return wording('malformed');
  if (origin === 'file' && message.startsWith('Too big')) return wording('large', { maxSize: Number(maximum) });
  if (origin === 'file' && message.startsWith('Too small')) return wording('small', { minSize: Number(minimum) });
  const isAboutType =
    code === 'invalid_value' && /^Invalid (input|option): expected/.test(message) && isFileValue(value);
  return isAboutType ? wording('type', { accept: values?.map(String) }) : undefined;
}

/** What to change in the error that was made of an issue. The wording tells a library's message from an author's. */
export function rewordingOf(issue: Issue, error: ValidationError, input: unknown): Partial<Wording> | undefined {
  if (issue.params?.fieldwright) return issue.params.fieldwright;
  if (isMissing(error, input) && ABOUT_ABSENCE.test(issue.message))
    return { code: 'required', params: {}, message: 'is required' };
  if (ABOUT_TEXT_FOR_BIGINT.test(issue.message))
    return { code: 'type', params: { expected: 'integer' }, message: 'must be an integer' };
  return issue.origin === 'date'
    ? { message: withReadableLimit(issue) }
    : fileWording(issue, error.path.reduce(getOwn, input));
}
