import type { ReactNode } from 'react';
import type { WireErrors } from '../../../../flow/src/internal.js';
import {
  errorsOf,
  humanize,
  listErrors,
  type Session,
  type ShownResult,
  type TextOptions,
  type Texts,
} from '../../../../form/src/internal.js';
import type { AppearanceProps } from '../../schema-form.js';

export interface StepProps<Result extends ShownResult = ShownResult> {
  result: Result;
  session: Session;
  texts: Texts;
  /** What the step's form is to be given. */
  formProps: TextOptions & AppearanceProps;
}

/** The errors of a step that has no form to show them in. */
export function StepErrors({ result, texts }: { result: WireErrors; texts: Texts }) {
  const lines = listErrors(errorsOf(result)).map(({ message = '' }) => {
    const written = texts.shared('error', message);
    return written ? texts.fill(written) : texts.has(message) ? texts.message(message) : humanize(message);
  });
  return lines.length ? (
    <div className="fw-alert" role="alert">
      {lines.join(' ')}
    </div>
  ) : null;
}

interface ActionProps {
  onClick(): void;
  className?: string;
  disabled?: boolean;
  children: ReactNode;
}

/** The second click of a double click would land on the next step's button, so it is ignored. */
export const Action = ({ onClick, className = '', disabled, children }: ActionProps) => (
  <button
    type="button"
    className={`fw-button ${className}`}
    aria-disabled={disabled || undefined}
    onClick={(event) => disabled || event.detail > 1 || onClick()}
  >
    {children}
  </button>
);

/** Back, where the backend allows it, and Cancel. */
export const Navigation = ({
  result,
  session,
  texts,
  draft,
}: Omit<StepProps, 'formProps'> & { draft?: () => unknown }) => (
  <>
    {'can_go_back' in result && result.can_go_back && (
      <Action disabled={session.isBusy} onClick={() => session.back(draft?.())}>
        {texts.message('back')}
      </Action>
    )}
    <Action className="fw-cancel" onClick={session.cancel}>
      {texts.message('cancel')}
    </Action>
  </>
);
