import { branchNames } from '../../../form/src/internal.js';
import { BranchPicker } from '../parts/branch-picker.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Any JSON value: the control for its type, and beside the label a small picker for that type. */
export const AnyValue: Widget<BuiltInProps> = ({ state, label, frame, readOnly }) => {
  const { texts, Frame } = useForm();
  const [shown] = state.children;
  return (
    <div className="fw-any">
      {shown && shown.descriptor.type !== 'constant' ? (
        <FieldView key={shown.id} state={shown} label={label} outer={frame} />
      ) : (
        <Frame {...frame} layout="group">
          {null}
        </Frame>
      )}
      <BranchPicker
        className="fw-type"
        aria-label={texts.message('action', { action: texts.message('type'), label })}
        disabled={readOnly}
        union={state}
        names={branchNames(state, texts)}
      />
    </div>
  );
};

AnyValue.ownsFrame = true;
