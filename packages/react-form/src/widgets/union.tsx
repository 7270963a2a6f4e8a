import { branchTitles, type FieldState, isUnseenTag, shownIndex } from '../../../form/src/internal.js';
import { BranchPicker } from '../parts/branch-picker.js';
import { useForm } from '../parts/context.js';
import { Pending, useRare } from '../parts/deferred.js';
import { FieldView } from '../parts/field-view.js';
import type { BuiltInProps, Widget } from './widget.js';

/** Whether picking the branch says all that there is to say. */
const isBare = ({ descriptor, children }: FieldState) =>
  descriptor.type === 'constant' || (!!descriptor.schema && !descriptor.help && children.every(isUnseenTag));

/** Rows are numbered after their label, which is long enough without the name of the branch. */
const hasRows = ({ descriptor: { type } }: FieldState) => type === 'list' || type === 'record';

/** Most branches have a title or a tag that tells them apart. What names the others is fetched when one is shown. */
function useNames(union: FieldState): string[] | undefined {
  const { texts } = useForm();
  const titles = branchTitles(union, texts);
  const areTelling = new Set(['', ...titles]).size > titles.length;
  const rare = useRare(!areTelling);
  return areTelling ? titles : rare?.branchNames(union, texts);
}

/** A picker for the branch, and below it the fields of that branch. */
export const Union: Widget<BuiltInProps> = (props) => {
  const { state, label, frame, readOnly, control } = props;
  const { Frame, components, widgets } = useForm();
  const [shown] = state.children;
  const names = useNames(state);
  const { layout = 'block', isBox } = widgets.select ?? {};
  return (
    <>
      <Frame {...frame} layout={layout} isBox={isBox}>
        {names ? <BranchPicker union={state} {...{ names, label, readOnly, control }} /> : <Pending {...props} />}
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
