import { containerOf } from './containers.js';
import type { Located } from './errors.js';
import { EMPTY, type FieldState, lineOf, type Problem, type Reading } from './field.js';
import { eachVisible } from './find.js';
import { isAsItCame, read } from './read.js';
import { isConcealed } from './traits.js';

type Path = Located['path'];

/** The deepest visible field on an error's path, and the keys that are left of that path, for which it has no field. */
export function locate(field: FieldState, error: Located, path = error.path): [FieldState, rest: Path] {
  const container = containerOf(field);
  if (!container || field.isNull) return [field, []];
  const [child, used] = container.find(field, path, error);
  if (!child || isConcealed(child)) return [field, path];
  return child === field ? [field, []] : locate(child, error, path.slice(used));
}

/** A list has no way to leave one row out, and would send null for it. */
function isBlankRow(field: FieldState, isBare?: boolean): boolean {
  const { parent, descriptor } = field;
  if (!parent || descriptor.name !== undefined || read(field).value !== undefined) return false;
  const isLeftOut = ({ value, fill }: Reading) => value === undefined && fill === EMPTY;
  const isUnread = (each: FieldState) => isAsItCame(each) || ((each.keepsNull || !!each.stored) && !each.hasEdits);
  const isHarmless = lineOf(parent).some((each) => isUnread(each) || isLeftOut(read(each, isBare)));
  return !isHarmless && !containerOf(parent)?.allowsBlank?.(parent, field);
}

/** The first error of each field: what its widget could not read, else what the schema says. */
export function findErrors(root: FieldState, errors: readonly Located[], isBare?: boolean): Map<FieldState, Problem> {
  const found = new Map<FieldState, Problem>();
  const add = (problem: Problem, field: FieldState) => found.has(field) || found.set(field, problem);
  eachVisible(root, (field) => {
    if (field.problem && !field.isNull) found.set(field, field.problem);
    else if (isBlankRow(field, isBare)) found.set(field, { code: 'required' });
  });
  for (const error of errors) {
    const [field, path] = locate(root, error);
    const isBlank = !field.rules.structure && !path.length && read(field).value === undefined;
    add(isBlank && field.descriptor.name === undefined ? { code: 'required' } : { ...error, path }, field);
  }
  return found;
}
