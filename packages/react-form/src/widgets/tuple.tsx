import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

export const Tuple: Widget<BuiltInProps> = ({ state, label }) => (
  <div className="fw-columns">
    {state.children.map((item, index) => (
      <FieldView key={item.id} state={item} label={item.descriptor.label ?? `${label} ${index + 1}`} />
    ))}
  </div>
);

Tuple.layout = 'group';
