import { type FocusEvent, memo, type ReactNode } from 'react';
import { readSelector } from '../../../serialize/src/read/options.js';
import { hasNullSwitch } from '../store/create.js';
import { type FieldState, isBlank, isRequired } from '../store/field.js';
import { Description } from '../texts/description.js';
import { errorText, helpOf, labelOf, optionsOf } from '../texts/field-texts.js';
import type { BuiltInProps, Widget } from '../widgets/widget.js';
import { Button } from './button.js';
import { type FormContextValue, useForm, useVersion } from './context.js';
import { rereadInputs } from './focus.js';
import { describedBy } from './frame.js';
import { isMasked } from './mask.js';

/** A control hides the property of its form that has its name, and React needs these. */
const DOM_NAME =
  /^(node[A-Z]|parent[NE]|ownerD|tagName|contains$|insertBefore|requestSubmit)|[a-z](Child|Sibling|Listener|Attribute|Selector)/;

/** Says what leaving the control blank will do, where that is more than nothing. */
function noteOf(state: FieldState, label: string, { store, texts }: FormContextValue): ReactNode {
  const { descriptor, stored, isCleared, rules } = state;
  if (!isBlank(state) || state.isNull) return undefined;
  if (stored) {
    return (
      <p className="fw-note">
        {texts.message(isCleared ? 'secret_cleared' : 'secret_set')}{' '}
        <Button
          action={isCleared ? 'undo' : 'clear'}
          label={label}
          onClick={() => store.change(state, { isCleared: !isCleared })}
        />
      </p>
    );
  }
  const fallback = descriptor.default ?? '';
  if (fallback === '' || rules.empty || (rules.structure && state.children.length) || isMasked(descriptor))
    return undefined;
  const value = optionsOf(state, texts).find(([option]) => option === fallback)?.[1] ?? fallback;
  return (
    <p className="fw-note">
      {texts.message('default_applies', { value: typeof value === 'object' ? JSON.stringify(value) : value })}
    </p>
  );
}

interface FieldViewProps {
  state: FieldState;
  /** For a row or a branch, which has no name of its own. */
  label?: string;
}

/** One field: its frame and its widget. It renders again only when its own state changes. */
export const FieldView = /* @__PURE__ */ memo(function FieldView({ state, label: given }: FieldViewProps) {
  const form = useForm();
  useVersion(state);
  const { store, texts, widgets, Frame } = form;
  if (state.isHidden) return null;
  const { id, descriptor, isNull, rules } = state;
  const Control = (widgets[state.widget] ?? widgets.unknown) as Widget<BuiltInProps>;
  const [, selector] = readSelector(descriptor);

  const label = given ?? labelOf(state, texts);
  const text = helpOf(state, texts);
  const note = noteOf(state, label, form);
  const help = (text || note) && (
    <>
      {text && <Description text={text} placeholders={texts.placeholders} />}
      {note}
    </>
  );
  // The form shows the errors of its root among its own.
  const problem = state.parent && (state.error ?? state.serverError);
  const error = problem && errorText(problem, state, texts);
  const ids = { control: id, help: `${id}-help`, error: `${id}-error` };
  const required =
    descriptor.name !== undefined &&
    isRequired(descriptor) &&
    !(
      state.stored ||
      descriptor.allow_none ||
      (descriptor.default ?? '') !== '' ||
      (rules.empty && !descriptor.lengthMin)
    );
  const frame = { label, required, help, error, ids };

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
      readOnly={!!selector.read_only}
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
      {hasNullSwitch(state) && (
        <label className="fw-choice fw-null">
          <input
            type="checkbox"
            aria-label={texts.message('action', { action: texts.message('no_value'), label })}
            checked={!!isNull}
            onChange={() => store.change(state, { isNull: !isNull })}
          />
          {texts.message('no_value')}
        </label>
      )}
    </div>
  );
});
