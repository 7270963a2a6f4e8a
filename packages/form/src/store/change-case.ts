// What becomes of a field, and of what was typed in it, when a person's edit gives it another case.
import { getOwn, isEqual } from '../../../core/src/internal.js';
import { accepts, hasType } from '../../../serialize/src/internal.js';
import { followConditions } from './conditions.js';
import { type AnyField, childNamed, type FieldState } from './field.js';
import { read } from './read.js';
import { resolve } from './resolve.js';
import { notify } from './signal.js';
import { createSuccessor } from './successor.js';
import { isRest } from './traits.js';

/** Whether it holds something that a person chose. A saved value that is only the default follows the default. */
const isFilled = (field: FieldState) =>
  field.hasEdits || (field.isSaved && !isEqual(read(field).value, field.descriptor.default));

/** Text stays in its box, to be corrected there. A choice stays only while it is on offer. */
const canStay = (field: FieldState, descriptor: AnyField) =>
  field.rules.structure
    ? !!descriptor.schema
    : !(descriptor.options || descriptor.type === 'constant') || accepts(descriptor, field.value, field.model.bodies);

/** The field for a descriptor, with what it held when it was last in use. */
function revived(parent: FieldState, described: AnyField, value: unknown): FieldState {
  const former = parent.former?.get(described);
  parent.former?.delete(described);
  return former && value === undefined ? former : createSuccessor(parent, described, value);
}

function setAside(parent: FieldState, field: FieldState): void {
  parent.former ??= new Map();
  parent.former.set(field.described, field);
}

function redescribeSection(section: FieldState): void {
  const { schema = [], rest } = section.descriptor;
  const fields = schema.map((described) => {
    const old = childNamed(section, described.name);
    if (old) return redescribed(section, old, described);
    const value = getOwn(section.unseen, described.name);
    delete section.unseen?.[described.name];
    return revived(section, described, value);
  });
  const oldRows = section.children.find(isRest);
  const rows = rest && (oldRows ? redescribed(section, oldRows, rest) : revived(section, rest, undefined));
  for (const old of section.children) if (!fields.includes(old) && old !== rows) setAside(section, old);
  section.children = rows ? [...fields, rows] : fields;
  for (const field of section.children) field.isHidden = field.isRequiredNow = false;
  followConditions(section);
}

/** The field for another descriptor: the same one where it can be, so that it keeps its text and the focus. */
export function redescribed(parent: FieldState, field: FieldState, described: AnyField): FieldState {
  if (field.described === described) return field;
  const { model } = field;
  const descriptor = resolve(described, model);
  const [widget, rules] = model.pick(descriptor);
  if (widget === field.widget && isFilled(field) && canStay(field, descriptor)) {
    Object.assign(field, { described, descriptor, named: undefined });
    if (descriptor.schema) redescribeSection(field);
    notify(field);
    return field;
  }
  const { value } = read(field);
  const fits =
    rules.structure && !descriptor.branches ? hasType(descriptor, value) : accepts(descriptor, value, model.bodies);
  setAside(parent, field);
  return revived(parent, described, isFilled(field) && fits ? value : undefined);
}
