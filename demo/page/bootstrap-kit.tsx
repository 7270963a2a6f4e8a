import type { FrameProps, Widget, Widgets } from 'fieldwright/react';

/** The label, help and error of each field, in Bootstrap's markup. */
export function BootstrapFrame({
  layout,
  label,
  help,
  error,
  ids,
  children,
}: FrameProps) {
  const isInline = layout === 'inline';
  const caption = (
    <label
      className={isInline ? 'form-check-label' : undefined}
      htmlFor={ids.control}
    >
      {label}
    </label>
  );
  return (
    <div>
      <div className={isInline ? 'form-check form-switch' : 'form-floating'}>
        {children}
        {caption}
      </div>
      {error && (
        <div className="invalid-feedback d-block" id={ids.error} role="alert">
          {error}
        </div>
      )}
      {help && (
        <div className="form-text" id={ids.help}>
          {help}
        </div>
      )}
    </div>
  );
}

const classOf = (base: string, isInvalid?: boolean) =>
  isInvalid ? `${base} is-invalid` : base;

const Text: Widget = ({ field, value, onChange, control }) => (
  <input
    {...control}
    className={classOf('form-control', control['aria-invalid'])}
    type={field.secret ? 'password' : 'text'}
    autoComplete={field.autocomplete}
    placeholder=" "
    defaultValue={`${value ?? ''}`}
    onInput={({ currentTarget }) =>
      currentTarget.value !== (value ?? '') &&
      onChange(currentTarget.value || undefined)
    }
  />
);

const Integer: Widget = ({ value, draft, onChange, control }) => (
  <input
    {...control}
    className={classOf('form-control', control['aria-invalid'])}
    inputMode="numeric"
    placeholder=" "
    value={`${draft ?? value ?? ''}`}
    onChange={({ target: { value: text } }) => {
      const isWhole = /^\s*-?\d+\s*$/.test(text);
      onChange(isWhole ? Number(text) : undefined, {
        draft: text,
        error: isWhole || !text.trim() ? undefined : { code: 'integer' },
      });
    }}
  />
);

const Select: Widget = ({ options, value, onChange, control }) => (
  <select
    {...control}
    className={classOf('form-select', control['aria-invalid'])}
    value={options.findIndex(([option]) => option === value)}
    onChange={({ target }) => onChange(options[Number(target.value)]?.[0])}
  >
    <option value={-1} />
    {[...options.entries()].map(([index, [, label]]) => (
      <option key={index} value={index}>
        {label}
      </option>
    ))}
  </select>
);

const Switch: Widget = ({ value, onChange, control }) => (
  <input
    {...control}
    className="form-check-input"
    type="checkbox"
    checked={value === true}
    onChange={({ target }) => onChange(target.checked || undefined)}
  />
);
Switch.layout = 'inline';
Switch.empty = () => false;

export const bootstrapWidgets: Widgets = {
  string: Text,
  integer: Integer,
  select: Select,
  boolean: Switch,
};
