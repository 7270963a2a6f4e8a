// The limits of a file stand in a keyword of ours, which the validator passes over. `contentMediaType` and
// `ui:options.accept` are annotations: they guide the control, and have no say here.
import type { Path, ValidationError } from '../../../../../core/src/index.js';
import {
  brokenLimit,
  describeFileFault,
  type FileFault,
  type FileLimits,
  fileFault,
  isDict,
  ListMap,
  MAX_ERRORS,
} from '../../../../../core/src/internal.js';
import { defined } from '../../../describe/state.js';
import { fileLimitsOf } from '../../../read/file-limits.js';
import { fileInUrl } from '../../../read/held-file.js';
import { FILE_KEYWORD } from '../../file.js';
import {
  type Document,
  flatten,
  formatOf,
  keyword,
  type Part,
  partOfItem,
  partsOfKey,
  type Subschema,
} from '../document/document.js';
import { consequencesOf, isValid } from './verdict.js';

export const describesFile = (part: Subschema): boolean => !!part[FILE_KEYWORD];

/** Any other text, such as the address of a file that was put elsewhere, has no type or size to judge. */
function faultInUrl(url: string, limits: FileLimits): FileFault | undefined {
  const file = fileInUrl(url);
  const lacksName = !file?.name && limits.accept?.some((entry) => entry.startsWith('.'));
  return file && brokenLimit(file, lacksName ? { ...limits, accept: undefined } : limits);
}

function errorsOf(fault: FileFault | undefined, limits: FileLimits, path: Path): ValidationError[] {
  if (!fault) return [];
  return [{ code: 'file', path, params: defined({ ...limits, fault }), message: describeFileFault(fault, limits) }];
}

/** The errors of a file, or of the files inside a value, under subschemas that all hold. */
function errorsUnder(document: Document, flat: Subschema[], value: unknown, path: Path): ValidationError[] {
  if (typeof value === 'string' && formatOf(flat) === 'data-url') {
    const limits = fileLimitsOf(keyword(flat, FILE_KEYWORD));
    return errorsOf(faultInUrl(value, limits), limits, path);
  }
  const inParts = <Key extends string | number>(
    entries: Iterable<[Key, unknown]>,
    partsAt: (key: Key) => (Part | undefined)[],
  ) => {
    const errors: ValidationError[] = [];
    for (const [key, item] of entries)
      if (errors.push(...fileErrors(document, partsAt(key), item, [...path, key])) >= MAX_ERRORS) break;
    return errors;
  };
  if (Array.isArray(value)) return inParts(value.entries(), (index) => flat.map((part) => partOfItem(part, index)));
  if (!isDict(value)) return [];
  const stated: unknown = keyword(flat, FILE_KEYWORD);
  if (stated) {
    const limits = fileLimitsOf(stated);
    return errorsOf(fileFault(value, limits), limits, path);
  }
  return inParts(Object.entries(value), (name) => flat.flatMap((part) => partsOfKey(part, name)));
}

/** A file that one fitting branch refuses may be meant for another. */
function errorsOfChoice(document: Document, branches: Part[], value: unknown, path: Path): ValidationError[] {
  let first: ValidationError[] | undefined;
  for (const branch of branches.filter((each) => isValid(document, each, value))) {
    const errors = fileErrors(document, [branch], value, path);
    if (!errors.length) return [];
    first ??= errors;
  }
  return first ?? [];
}

/** The errors of the files in a value. */
export function fileErrors(
  document: Document,
  parts: readonly (Part | undefined)[],
  value: unknown,
  path: Path = [],
): ValidationError[] {
  const inForce = new Set(flatten(document, parts));
  for (const part of inForce)
    for (const further of flatten(document, consequencesOf(document, part, value))) inForce.add(further);
  if (!inForce.size) return [];
  const flat = [...inForce];
  const choices = flat.flatMap(({ anyOf = [], oneOf = [] }) => [anyOf, oneOf]);
  return [
    ...errorsUnder(document, flat, value, path),
    ...choices.flatMap((branches) => errorsOfChoice(document, branches, value, path)),
  ].slice(0, MAX_ERRORS);
}

/** A file's own error names its limit, so it stands for those of its parts, such as the length of its base64. */
export function withFileErrors(errors: ValidationError[], ofFiles: ValidationError[]): ValidationError[] {
  if (!ofFiles.length) return errors;
  const places = new ListMap<true>();
  for (const { path } of ofFiles) places.set(path, true);
  const isOfFile = ({ path }: ValidationError) => places.get(path) ?? places.get(path.slice(0, -1));
  return [...errors.filter((error) => !isOfFile(error)), ...ofFiles].slice(0, MAX_ERRORS);
}
