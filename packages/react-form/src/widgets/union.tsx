import { type FieldState, isUnseenTag } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { Pending, useRare } from '../parts/deferred.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Whether picking the branch says all that there is to say. */
const isBare = ({ descriptor, children }: FieldState) =>
  descriptor.type === 'constant' || (!!descriptor.schema && !descriptor.help && children.every(isUnseenTag));

/** A picker for the branch, which is fetched when one is shown, and below it the fields of that branch. */
export const Union: Widget<BuiltInProps> = (props) => {
  const { state, label, frame, readOnly, control } = props;
  const { Frame, components, widgets, texts } = useForm();
  const [shown] = state.children;
  const rare = useRare(true);
  const { layout = 'block', isBox } = widgets.select ?? {};
  return (
    <>
      <Frame {...frame} layout={layout} isBox={isBox}>
        {rare ? <rare.BranchPicker union={state} {...{ label, readOnly, control }} /> : <Pending {...props} />}
      </Frame>
      {shown && !isBare(shown) && (
        <components.Branch>
          <FieldView key={shown.id} state={shown} label={rare?.branchLabel(state, label, texts) ?? label} />
        </components.Branch>
      )}
    </>
  );
};

Union.ownsFrame = true;
