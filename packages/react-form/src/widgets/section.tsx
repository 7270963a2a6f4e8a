import { isRest, notify } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { describedBy, ErrorText, HelpText } from '../parts/frame.js';
import type { BuiltInProps, Widget } from './widget.js';

/** A nested object. One with a name of its own can be folded away, and in a large form then draws nothing. */
export const Section: Widget<BuiltInProps> = ({ field, state, frame }) => {
  const { Frame, texts } = useForm();
  const { parent, model } = state;
  const fields = () => (
    <div className="fw-fields">
      {state.children.map((child) => (
        <FieldView key={child.id} state={child} label={isRest(child) ? texts.message('other_keys') : undefined} />
      ))}
    </div>
  );
  if (!parent || parent.branches || parent.widget === 'ref') {
    return (
      <>
        {parent && <HelpText {...frame} />}
        {fields()}
        <ErrorText {...frame} />
      </>
    );
  }
  if (field.name === undefined) {
    return (
      <Frame {...frame} layout="group">
        {fields()}
      </Frame>
    );
  }
  const isOpen = state.isOpen ?? (field.expanded !== false && !model.isLarge);
  const isDrawn = isOpen || !model.isLarge;
  const follow = ({ open }: HTMLDetailsElement) => {
    if (open === isOpen) return;
    state.isOpen = open;
    notify(state);
  };
  return (
    <details
      className="fw-section"
      open={isOpen}
      aria-labelledby={state.id}
      aria-describedby={isDrawn ? describedBy(frame) : undefined}
      onToggle={(event) => follow(event.currentTarget)}
    >
      <summary id={state.id}>{frame.label}</summary>
      {isDrawn && <HelpText {...frame} />}
      {isDrawn && fields()}
      {isDrawn && <ErrorText {...frame} />}
    </details>
  );
};

Section.ownsFrame = true;
