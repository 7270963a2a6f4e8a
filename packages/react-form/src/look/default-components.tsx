import { createElement, Fragment, type ReactNode } from 'react';
import type { FormComponents } from './components.js';
import { ErrorText, HelpText } from './default-frame.js';

/** A component that is only an element with a class. */
export const classed =
  (className: string) =>
  (props: { children: ReactNode }): ReactNode => <div className={className} {...props} />;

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
      <HelpText {...props} />
      {props.children}
      <ErrorText {...props} />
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
    <button className={`fw-button fw-${variant === 'choice' ? 'entry' : variant}`} {...attributes} />
  ),

  Alert: ({ role, children, action }) => (
    <div className="fw-alert" role={role}>
      {children}
      {action}
    </div>
  ),

  Text: ({ variant, ...attributes }) =>
    createElement(variant === 'description' ? 'div' : 'span', { className: `fw-${variant}`, ...attributes }),
};
