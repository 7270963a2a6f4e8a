import { type CSSProperties, createElement } from 'react';
import type { AnswersProps, StepperProps } from './components.js';

const SIGNS = { done: '✓', skipped: '–', current: undefined, upcoming: undefined };

export const DefaultStepper = ({ label, stages }: StepperProps) => (
  <ol className="fw-stepper" aria-label={label}>
    {stages.map(({ name, label, state, note, button }, at) => (
      <li key={name} data-state={state} aria-current={state === 'current' ? 'step' : undefined}>
        {createElement(
          button ? 'button' : 'span',
          { className: 'fw-stage', ...button },
          <span className="fw-stage-sign" aria-hidden>
            {SIGNS[state] ?? at + 1}
          </span>,
          <span className="fw-stage-label">{label}</span>,
          note && <span className="fw-stage-note"> {note}</span>,
        )}
      </li>
    ))}
  </ol>
);

const Lines = ({ lines, depth = 0 }: Pick<AnswersProps, 'lines'> & { depth?: number }) => (
  <dl style={{ '--depth': depth } as CSSProperties}>
    {lines.map(({ label, text, lines: inner }, at) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: labels may repeat, and the lines never move
      <div key={at}>
        <dt>{label}</dt>
        {text && (
          <dd>
            <bdi>{text}</bdi>
          </dd>
        )}
        {inner.length > 0 && (
          <dd className="fw-answer-parts">
            <Lines lines={inner} depth={depth + 1} />
          </dd>
        )}
      </div>
    ))}
  </dl>
);

export const DefaultAnswers = ({ title, level, action, lines, note }: AnswersProps) => (
  <div className="fw-answers">
    <div className="fw-answers-head">
      {createElement(`h${level}`, null, title)}
      {action}
    </div>
    {note ? <p>{note}</p> : <Lines lines={lines} />}
  </div>
);
