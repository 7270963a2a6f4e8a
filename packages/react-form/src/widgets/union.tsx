import { branchNames, type FieldState, isUnseenTag } from '../../../form/src/internal.js';
import { BranchPicker, shownIndex } from '../parts/branch-picker.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Whether picking the branch says all that there is to say. */
const isBare = ({ descriptor, children }: FieldState) =>
  descriptor.type === 'constant' || (!!descriptor.schema && !descriptor.help && children.every(isUnseenTag));

/** Rows are numbered after their label, which is long enough without the name of the branch. */
const hasRows = ({ descriptor: { type } }: FieldState) => type === 'list' || type === 'record';

/** A picker for the branch, and below it the fields of that branch. */
export const Union: Widget<BuiltInProps> = ({ field, state, label, frame, readOnly, control }) => {
  const { texts, Frame } = useForm();
  const [shown] = state.children;
  const names = branchNames(state, texts);
  return (
    <>
      <Frame {...frame} layout="block">
        <BranchPicker {...control} className="fw-input" disabled={readOnly} union={state} names={names}>
          <option value={-1}>{field.placeholder}</option>
        </BranchPicker>
      </Frame>
      {shown && !isBare(shown) && (
        <div className="fw-branch">
          <FieldView
            key={shown.id}
            state={shown}
            label={hasRows(shown) ? label : `${label}: ${names[shownIndex(state)]}`}
          />
        </div>
      )}
    </>
  );
};

Union.ownsFrame = true;
