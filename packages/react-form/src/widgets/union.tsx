import { branchNames, type FieldState, isUnseenTag, shownIndex } from '../../../form/src/internal.js';
import { BranchPicker } from '../parts/branch-picker.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Whether picking the branch says all that there is to say. */
const isBare = ({ descriptor, children }: FieldState) =>
  descriptor.type === 'constant' || (!!descriptor.schema && !descriptor.help && children.every(isUnseenTag));

/** Rows are numbered after their label, which is long enough without the name of the branch. */
const hasRows = ({ descriptor: { type } }: FieldState) => type === 'list' || type === 'record';

/** A picker for the branch, and below it the fields of that branch. */
export const Union: Widget<BuiltInProps> = ({ state, label, frame, readOnly, control }) => {
  const { texts, Frame, components, widgets } = useForm();
  const [shown] = state.children;
  const { layout = 'block', isBox } = widgets.select ?? {};
  return (
    <>
      <Frame {...frame} layout={layout} isBox={isBox}>
        <BranchPicker union={state} label={label} readOnly={readOnly} control={control} />
      </Frame>
      {shown && !isBare(shown) && (
        <components.Branch>
          <FieldView
            key={shown.id}
            state={shown}
            label={hasRows(shown) ? label : `${label}: ${branchNames(state, texts)[shownIndex(state)]}`}
          />
        </components.Branch>
      )}
    </>
  );
};

Union.ownsFrame = true;
