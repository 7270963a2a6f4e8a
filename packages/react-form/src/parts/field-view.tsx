import { type CSSProperties, type FocusEvent, memo } from 'react';
import {
  type FieldState,
  hasNullSwitch,
  isConcealed,
  isReadOnly,
  labelOf,
  needsInput,
  optionsOf,
  problemOf,
} from '../../../form/src/internal.js';
import { DefaultFrame, type FrameParts, frameParts } from '../look/default-frame.js';
import { describedBy } from '../look/frame-props.js';
import type { BuiltInProps, Widget } from '../widgets/widget.js';
import { useForm, useVersion } from './context.js';
import { helpFor } from './help.js';
import { NullSwitch } from './null-switch.js';
import { rereadInputs } from './reread-inputs.js';

/** A control hides the property of its form that has its name, and React needs these. */
const DOM_NAME =
  /^(node[A-Z]|parent[NE]|ownerD|tagName|contains$|insertBefore|requestSubmit|getRootNode)|[a-z](Child|Sibling|Listener|Attribute|Selector)/;

/** Its share of a row with gaps of 1rem, less a hair for rounding. In less than 24rem, the second term makes it all. */
const shareOfRow = (width = 1): CSSProperties => ({
  width: `max(${width} * (100% + 1rem) - 1.005rem, min(100%, (24rem - 100%) * 999))`,
});

interface FieldViewProps {
  state: FieldState;
  /** For a row or a branch, which has no name of its own. */
  label?: string | undefined;
  /** The frame of the field that this one is drawn as. */
  outer?: BuiltInProps['frame'];
  /** It, or a field beside it, has a `width`. */
  isInRows?: boolean;
}

/** One field: its frame and its widget. It renders again only when its own state changes. */
export const FieldView = /* @__PURE__ */ memo(function FieldView(props: FieldViewProps) {
  const { state, outer } = props;
  const form = useForm();
  useVersion(state);
  const { store, texts, widgets, Frame } = form;
  if (isConcealed(state) || state.isFilteredOut) return null;
  const { id, descriptor, isNull, rules } = state;
  const { inUse } = store;
  const Control = (widgets[state.widget] ?? widgets.unknown) as Widget<BuiltInProps>;

  const label = props.label ?? labelOf(state, texts);
  const readOnly = form.readOnly || isReadOnly(state);
  const help = outer?.help ?? helpFor(state, label, readOnly, form);
  // The form shows the errors of its root among its own.
  const problem = state.parent && problemOf(state);
  const error = problem ? inUse?.errorText(problem, state, texts) : outer?.error;
  const required = outer?.required ?? needsInput(state);
  const frame = { label, required, help, error, ids: { control: id, help: `${id}-help`, error: `${id}-error` } };

  const control = !isNull && (
    <Control
      field={descriptor}
      value={state.value}
      draft={state.draft}
      onChange={(value, { draft, error: unreadable } = {}) =>
        form.readOnly || store.change(state, { value, draft, problem: unreadable })
      }
      label={label}
      locale={texts.locale}
      readOnly={readOnly}
      options={optionsOf(state, texts)}
      source={state.live?.source}
      control={{
        id,
        name: DOM_NAME.test(`${descriptor.name}`) ? undefined : descriptor.name,
        'aria-describedby': describedBy(frame),
        'aria-invalid': !!error || undefined,
        'aria-required': required || undefined,
      }}
      state={state}
      frame={frame}
    />
  );

  const layout = isNull ? 'group' : (Control.layout ?? 'block');
  let parts: FrameParts;
  if (Control.ownsFrame && !isNull) parts = { control };
  else if (Frame === DefaultFrame) parts = frameParts(frame, layout, control);
  else {
    parts = {
      control: (
        <Frame {...frame} layout={layout} isBox={!isNull && Control.isBox}>
          {control}
        </Frame>
      ),
    };
  }

  const leave = async ({ currentTarget, relatedTarget }: FocusEvent) => {
    if (currentTarget.contains(relatedTarget)) return;
    if (!rules.structure) rereadInputs(currentTarget);
    if (!state.isEdited) return;
    const loading = store.prepare();
    if (loading) await loading;
    store.inUse?.leaveAfterPointer(state);
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the focus leave the controls inside it
    <div
      id={descriptor.name === undefined ? `${id}-field` : undefined}
      className={form.hasOwnLook ? 'fw-field' : undefined}
      style={props.isInRows ? shareOfRow(descriptor.width) : undefined}
      data-invalid={error ? '' : undefined}
      onBlur={leave}
    >
      {parts.label}
      {parts.control}
      {parts.error}
      {parts.help}
      {store.live?.progressOf(state)}
      {problem && inUse && !readOnly && <inUse.OmitButton state={state} problem={problem} label={label} />}
      {hasNullSwitch(state) && <NullSwitch state={state} label={label} readOnly={readOnly} />}
    </div>
  );
});
