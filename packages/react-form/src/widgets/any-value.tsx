import { BranchPicker } from '../parts/branch-picker.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Any JSON value: the control for its type, and a lesser picker for that type. */
export const AnyValue: Widget<BuiltInProps> = ({ state, label, frame, readOnly }) => {
  const { texts, Frame, components } = useForm();
  const [shown] = state.children;
  const name = texts.message('action', { action: texts.message('type'), label });
  return (
    <>
      {shown && shown.descriptor.type !== 'constant' ? (
        <FieldView key={shown.id} state={shown} label={label} outer={frame} />
      ) : (
        <Frame {...frame} layout="group">
          {null}
        </Frame>
      )}
      <components.Aside>
        <BranchPicker
          union={state}
          label={name}
          readOnly={readOnly}
          control={{ id: `${state.id}-type`, 'aria-label': name }}
        />
      </components.Aside>
    </>
  );
};
