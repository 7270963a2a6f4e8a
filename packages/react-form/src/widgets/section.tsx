import { getOwn, isDict } from '../../../core/src/values/shape.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { describedBy, ErrorText, HelpText } from '../parts/frame.js';
import { createChild } from '../store/create.js';
import { DEFAULTS, EMPTY } from '../store/field.js';
import { fillOf } from '../store/read.js';
import type { BuiltInProps, Widget } from './widget.js';

/** A nested object. One with a name of its own can be folded away. */
export const Section: Widget<BuiltInProps> = ({ field, state, frame }) => {
  const { Frame } = useForm();
  const { parent } = state;
  // The branch picker already shows the key that picks this branch.
  const tag = parent?.descriptor.discriminator;
  const fields = (
    <div className="fw-fields">
      {state.children.map(
        (child) =>
          !(child.descriptor.name === tag && child.descriptor.type === 'constant') && (
            <FieldView key={child.id} state={child} />
          ),
      )}
    </div>
  );
  if (!parent || parent.branches || parent.widget === 'ref') {
    return (
      <>
        {fields}
        <ErrorText {...frame} />
      </>
    );
  }
  if (field.name === undefined) {
    return (
      <Frame {...frame} layout="group">
        {fields}
      </Frame>
    );
  }
  return (
    <details
      className="fw-section"
      open={field.expanded !== false}
      aria-labelledby={state.id}
      aria-describedby={describedBy(frame)}
    >
      <summary id={state.id}>{frame.label}</summary>
      <HelpText {...frame} />
      {fields}
      <ErrorText {...frame} />
    </details>
  );
};

Section.ownsFrame = true;
Section.structure = {
  fits: isDict,
  create: (field, initial) =>
    (field.descriptor.schema ?? []).map((child) => createChild(field, child, getOwn(initial, child.name))),
  read({ children }, parts) {
    const entries = parts.flatMap(({ value }, index) =>
      value === undefined ? [] : [[children[index]?.descriptor.name, value]],
    );
    const fill = fillOf(parts);
    const isIncomplete = parts.some((part) => part.isIncomplete);
    // Defaults alone must not oblige a person to complete a section that they may skip.
    return { value: Object.fromEntries(entries), fill: fill === DEFAULTS && isIncomplete ? EMPTY : fill, isIncomplete };
  },
  find: ({ children }, [key]) => [
    key === undefined ? key : children.find((child) => child.descriptor.name === `${key}`),
    1,
  ],
};
