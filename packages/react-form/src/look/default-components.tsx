import { Fragment, type ReactNode } from 'react';
import type { FormComponents } from './components.js';
import { errorText, helpText } from './default-frame.js';

/** A component that is only an element with a class. */
export const classed =
  (className: string) =>
  (props: { children: ReactNode }): ReactNode => <div {...props} className={className} />;

export const defaultComponents: FormComponents = {
  // The form itself is the stack.
  Root: Fragment,
  Fields: classed('fw-fields'),
  Columns: classed('fw-columns'),
  Aside: classed('fw-aside'),
  Branch: classed('fw-branch'),
  Actions: classed('fw-actions'),

  Section: (props) => (
    <details
      className="fw-section"
      open={props.isOpen}
      aria-labelledby={props.ids.control}
      aria-describedby={props['aria-describedby']}
      onToggle={(event) => props.onToggle(event.currentTarget.open)}
    >
      <summary id={props.ids.control}>{props.label}</summary>
      {helpText(props)}
      {props.children}
      {errorText(props)}
    </details>
  ),

  List: ({ children, action }) => (
    <div className="fw-rows">
      {children}
      {action}
    </div>
  ),

  Row: ({ children, actions }) => (
    <div className="fw-row">
      {children}
      <div className="fw-row-actions">{actions}</div>
    </div>
  ),

  Filter: ({ children, status }) => (
    <div className="fw-filter">
      {children}
      <span className="fw-affix" role="status">
        {status}
      </span>
    </div>
  ),

  Button: ({ variant, action, ...attributes }) => (
    <button {...attributes} className={`fw-button fw-${variant === 'choice' ? 'entry' : variant}`} />
  ),

  Alert: ({ role, children, action }) => (
    <div className="fw-alert" role={role}>
      {children}
      {action}
    </div>
  ),

  Text({ variant, ...attributes }) {
    const Tag = variant === 'description' ? 'div' : 'span';
    return <Tag {...attributes} className={`fw-${variant}`} />;
  },
};
