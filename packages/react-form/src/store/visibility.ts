import { holds } from '../../../core/src/dict/condition.js';
import { TEXT_CHANGES } from '../../../core/src/values/text.js';
import { textChangesOf } from '../../../serialize/src/read/field-facts.js';
import { type FieldState, notify } from './field.js';
import { read } from './read.js';

/** A field's value as the server's conditions will see it: with its default and its transforms. */
function converted(field: FieldState): unknown {
  const { descriptor, stored, isCleared } = field;
  const given = read(field).value;
  const value = given === undefined ? (stored && !isCleared ? stored : descriptor.default) : given;
  if (typeof value === 'number' && descriptor.clamp) {
    return Math.min(Math.max(value, descriptor.valueMin ?? value), descriptor.valueMax ?? Number.POSITIVE_INFINITY);
  }
  if (typeof value !== 'string') return value;
  return textChangesOf(descriptor)
    .flat()
    .reduce((text, name) => TEXT_CHANGES[name](text), value);
}

const conditionals = new WeakMap<FieldState[], FieldState[]>();

/** Shows and hides the children of a field by their conditions. */
export function updateVisibility({ children }: FieldState): void {
  // Found once, so that a keystroke costs the same in a form of any size.
  if (!conditionals.has(children))
    conditionals.set(
      children,
      children.filter((child) => (child.descriptor.visible ?? true) !== true),
    );
  const conditional = conditionals.get(children);
  if (!conditional?.length) return;
  const pending = new Set(conditional);
  const settle = (field: FieldState) => {
    if (!pending.delete(field)) return;
    const isHidden = !holds(field.descriptor.visible ?? true, (name) => {
      const sibling = children.find((child) => child.descriptor.name === name);
      if (sibling) settle(sibling);
      return sibling && !sibling.isHidden ? converted(sibling) : undefined;
    });
    if (isHidden === !!field.isHidden) return;
    field.isHidden = isHidden;
    notify(field);
  };
  conditional.forEach(settle);
}
