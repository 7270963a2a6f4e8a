import { type FocusEvent, memo } from 'react';
import {
  type FieldState,
  hasNullSwitch,
  isConcealed,
  isReadOnly,
  labelOf,
  mustBeGiven,
  optionsOf,
} from '../../../form/src/internal.js';
import type { BuiltInProps, Widget } from '../widgets/widget.js';
import { useForm, useVersion } from './context.js';
import { describedBy } from './frame.js';
import { helpFor } from './help.js';
import { OmitButton } from './omit-button.js';
import { rereadInputs } from './reread-inputs.js';

/** A control hides the property of its form that has its name, and React needs these. */
const DOM_NAME =
  /^(node[A-Z]|parent[NE]|ownerD|tagName|contains$|insertBefore|requestSubmit)|[a-z](Child|Sibling|Listener|Attribute|Selector)/;

/** Whether the person must fill it in: it has to be given, and nothing does that for them. */
function needsInput(state: FieldState): boolean {
  const { descriptor, rules } = state;
  const fillsItself = descriptor.default !== undefined && descriptor.default !== null;
  const hasEmptyValue =
    descriptor.allow_none || (rules.empty && !descriptor.lengthMin && descriptor.type !== 'constant');
  return descriptor.name !== undefined && mustBeGiven(state) && !state.stored && !fillsItself && !hasEmptyValue;
}

interface FieldViewProps {
  state: FieldState;
  /** For a row or a branch, which has no name of its own. */
  label?: string;
  /** The frame of the field that this one is drawn as. */
  outer?: BuiltInProps['frame'];
}

/** One field: its frame and its widget. It renders again only when its own state changes. */
export const FieldView = /* @__PURE__ */ memo(function FieldView({ state, label: given, outer }: FieldViewProps) {
  const form = useForm();
  useVersion(state);
  const { store, texts, widgets, Frame } = form;
  if (isConcealed(state) || state.isFilteredOut) return null;
  const { id, descriptor, isNull, rules } = state;
  const Control = (widgets[state.widget] ?? widgets.unknown) as Widget<BuiltInProps>;

  const label = given ?? labelOf(state, texts);
  const help = outer?.help ?? helpFor(state, label, form);
  // The form shows the errors of its root among its own.
  const problem = state.parent && (state.error ?? state.serverError);
  const error = problem ? store.errorText(problem, state, texts) : outer?.error;
  const ids = { control: id, help: `${id}-help`, error: `${id}-error` };
  const required = outer?.required ?? needsInput(state);
  const frame = { label, required, help, error, ids };
  const readOnly = isReadOnly(state);

  const control = (
    <Control
      field={descriptor}
      value={state.value}
      draft={state.draft}
      onChange={(value, { draft, error: unreadable } = {}) =>
        store.change(state, { value, draft, problem: unreadable })
      }
      label={label}
      locale={texts.locale}
      readOnly={readOnly}
      options={optionsOf(state, texts)}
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

  const leave = ({ currentTarget, relatedTarget }: FocusEvent) => {
    if (currentTarget.contains(relatedTarget)) return;
    if (!rules.structure) rereadInputs(currentTarget);
    form.afterPointer(() => store.leave(state));
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the focus leave the controls inside it
    <div className="fw-field" data-invalid={error ? '' : undefined} onBlur={leave}>
      {Control.ownsFrame && !isNull ? (
        control
      ) : (
        <Frame
          label={label}
          required={required}
          help={help}
          error={error}
          ids={ids}
          layout={isNull ? 'group' : (Control.layout ?? 'block')}
        >
          {!isNull && control}
        </Frame>
      )}
      {problem && <OmitButton state={state} problem={problem} label={label} />}
      {hasNullSwitch(state) && (
        <label className="fw-choice fw-null fw-aside">
          <input
            type="checkbox"
            aria-label={texts.message('action', { action: texts.message('no_value'), label })}
            disabled={readOnly}
            checked={!!isNull}
            onChange={() => store.change(state, { isNull: !isNull })}
          />
          {texts.message('no_value')}
        </label>
      )}
    </div>
  );
});
