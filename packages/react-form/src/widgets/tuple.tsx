import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

export const Tuple: Widget<BuiltInProps> = ({ state, label }) => {
  const { Columns } = useForm().components;
  return (
    <Columns>
      {state.children.map((item, index) => (
        <FieldView key={item.id} state={item} label={item.descriptor.label ?? `${label} ${index + 1}`} />
      ))}
    </Columns>
  );
};

Tuple.layout = 'group';
