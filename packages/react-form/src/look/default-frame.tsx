import { describedBy, type FrameProps } from './frame-props.js';

export const helpText = ({ help, ids }: Pick<FrameProps, 'help' | 'ids'>) =>
  help ? (
    <div className="fw-help" id={ids.help}>
      {help}
    </div>
  ) : null;

export const errorText = ({ error, ids }: Pick<FrameProps, 'error' | 'ids'>) =>
  error ? (
    <p className="fw-error" id={ids.error} role="alert">
      {error}
    </p>
  ) : null;

/** The label, help and error around a control. */
export function DefaultFrame(props: FrameProps) {
  const { layout, label, required, ids, children } = props;
  const className = required ? 'fw-label fw-required' : 'fw-label';
  if (layout === 'group') {
    return (
      <fieldset className="fw-group" aria-describedby={describedBy(props)}>
        <legend className={className}>{label}</legend>
        {helpText(props)}
        {children}
        {errorText(props)}
      </fieldset>
    );
  }
  const caption = (
    <label className={className} htmlFor={ids.control}>
      {label}
    </label>
  );
  return (
    <>
      {layout === 'inline' ? (
        <div className="fw-choice">
          {children}
          {caption}
        </div>
      ) : (
        caption
      )}
      {layout === 'block' && children}
      {errorText(props)}
      {helpText(props)}
    </>
  );
}
