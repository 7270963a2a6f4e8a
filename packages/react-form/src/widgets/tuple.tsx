import { getOwn } from '../../../core/src/values/shape.js';
import { FieldView } from '../parts/field-view.js';
import { createChild } from '../store/create.js';
import { fillOf } from '../store/read.js';
import type { BuiltInProps, Widget } from './widget.js';

export const Tuple: Widget<BuiltInProps> = ({ state, label }) => (
  <div className="fw-columns">
    {state.children.map((item, index) => (
      <FieldView key={item.id} state={item} label={item.descriptor.label ?? `${label} ${index + 1}`} />
    ))}
  </div>
);

Tuple.layout = 'group';
Tuple.structure = {
  fits: (value, { descriptor }) => Array.isArray(value) && value.length === descriptor.items?.length,
  create: (field, initial) =>
    (field.descriptor.items ?? []).map((item, index) => createChild(field, item, getOwn(initial, index))),
  read: (_, parts) => ({
    value: parts.map((part) => part.value),
    fill: fillOf(parts),
    isIncomplete: parts.some((part) => part.isIncomplete),
  }),
  find: ({ children }, [index]) => [children[Number(index)], 1],
};
