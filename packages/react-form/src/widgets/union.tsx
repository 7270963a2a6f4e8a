import { type FieldState, isUnseenTag, shownIndex } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { Pending, useRare } from '../parts/deferred.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Whether picking the branch says all that there is to say. */
const isBare = ({ descriptor, children }: FieldState) =>
  descriptor.type === 'constant' || (!!descriptor.schema && !descriptor.help && children.every(isUnseenTag));

/** Rows are numbered after their label, which is long enough without the name of the branch. */
const hasRows = ({ descriptor: { type } }: FieldState) => type === 'list' || type === 'record';

/** A picker for the branch, which is fetched when one is shown, and below it the fields of that branch. */
export const Union: Widget<BuiltInProps> = (props) => {
  const { state, label, frame, readOnly, control } = props;
  const { Frame, components, widgets, texts } = useForm();
  const [shown] = state.children;
  const rare = useRare(true);
  const names = rare?.branchNames(state, texts);
  const { layout = 'block', isBox } = widgets.select ?? {};
  return (
    <>
      <Frame {...frame} layout={layout} isBox={isBox}>
        {rare && names ? (
          <rare.BranchPicker union={state} {...{ names, label, readOnly, control }} />
        ) : (
          <Pending {...props} />
        )}
      </Frame>
      {shown && !isBare(shown) && (
        <components.Branch>
          <FieldView
            key={shown.id}
            state={shown}
            label={hasRows(shown) || !names ? label : `${label}: ${names[shownIndex(state)]}`}
          />
        </components.Branch>
      )}
    </>
  );
};

Union.ownsFrame = true;
