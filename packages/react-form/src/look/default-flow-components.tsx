import { createElement } from 'react';
import type { FlowComponents } from './components.js';
import { classed } from './default-components.js';
import { DefaultAnswers, DefaultStepper } from './default-wizard.js';

export const defaultFlowComponents: FlowComponents = {
  Heading: ({ level, isDone, ...attributes }) => createElement(`h${level}`, { className: 'fw-title', ...attributes }),
  // The key makes a bar without a fraction a new, indeterminate one.
  Progress: ({ value, label }) => (
    <progress key={typeof value} className="fw-progress" aria-label={label} value={value} />
  ),
  Menu: /* @__PURE__ */ classed('fw-menu'),
  Link: (attributes) => <a className="fw-button fw-primary" {...attributes} />,
  Stepper: DefaultStepper,
  Answers: DefaultAnswers,
};
