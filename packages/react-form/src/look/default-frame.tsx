import type { ReactNode } from 'react';
import { describedBy, type FrameProps, type Layout } from './frame-props.js';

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

/** The elements of a frame, in their order. */
export interface FrameParts {
  label?: ReactNode;
  /** With whatever stands around it, which may be all the rest. */
  control: ReactNode;
  error?: ReactNode;
  help?: ReactNode;
}

/** Our frame in pieces. A field draws them as its own children, which spares it a component or a fragment. */
export function frameParts(
  frame: Omit<FrameProps, 'layout' | 'children'>,
  layout: Layout,
  control: ReactNode,
): FrameParts {
  const { label, required, ids } = frame;
  const className = required ? 'fw-label fw-required' : 'fw-label';
  if (layout === 'group') {
    return {
      control: (
        <fieldset className="fw-group" aria-describedby={describedBy(frame)}>
          <legend className={className}>{label}</legend>
          {helpText(frame)}
          {control}
          {errorText(frame)}
        </fieldset>
      ),
    };
  }
  const caption = (
    <label className={className} htmlFor={ids.control}>
      {label}
    </label>
  );
  return {
    label: layout === 'block' && caption,
    control:
      layout === 'inline' ? (
        <div className="fw-choice">
          {control}
          {caption}
        </div>
      ) : (
        control
      ),
    error: errorText(frame),
    help: helpText(frame),
  };
}

/** The label, help and error around a control. */
export function DefaultFrame(props: FrameProps) {
  const parts = frameParts(props, props.layout, props.children);
  return (
    <>
      {parts.label}
      {parts.control}
      {parts.error}
      {parts.help}
    </>
  );
}
