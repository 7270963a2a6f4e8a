import { notify } from '../../../form/src/internal.js';
import { describedBy } from '../look/frame-props.js';
import { useForm } from '../parts/context.js';
import { FieldList } from '../parts/field-list.js';
import { OwnSection } from '../parts/own-section.js';
import type { BuiltInProps, Widget } from './widget.js';

/** A nested object. One with a name of its own can be folded away, and in a large form then draws nothing. */
export const Section: Widget<BuiltInProps> = (props) => {
  const { field, state, frame } = props;
  const { Frame, components, Expandable } = useForm();
  const { parent, model } = state;
  const fields = <FieldList section={state} />;
  if (!parent) return fields;
  // The picker or the row above these fields has named them.
  if (parent.branches || parent.widget === 'ref') {
    return (
      <>
        {frame.help && <components.Text variant="description">{frame.help}</components.Text>}
        {fields}
        {frame.error && (
          <components.Alert role="alert">
            <p>{frame.error}</p>
          </components.Alert>
        )}
      </>
    );
  }
  if (Expandable)
    return (
      <OwnSection {...props} Drawing={Expandable}>
        {fields}
      </OwnSection>
    );
  if (field.name === undefined) {
    return (
      <Frame {...frame} layout="group">
        {fields}
      </Frame>
    );
  }
  const isOpen = state.isOpen ?? (field.expanded !== false && !model.isLarge);
  const isDrawn = isOpen || !model.isLarge;
  const shown = isDrawn ? frame : { ...frame, help: undefined, error: undefined };
  const toggle = (isOpenNow: boolean) => {
    if (isOpenNow === isOpen) return;
    state.isOpen = isOpenNow;
    notify(state);
  };
  return (
    <components.Section {...shown} isOpen={isOpen} onToggle={toggle} aria-describedby={describedBy(shown)}>
      {isDrawn && fields}
    </components.Section>
  );
};

Section.ownsFrame = true;
