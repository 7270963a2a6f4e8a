import type { ReactNode } from 'react';
import type { StepAnswer, WireErrors } from '../../../../flow/src/internal.js';
import {
  errorLines,
  type Session,
  type ShownResult,
  type TextOptions,
  type Texts,
} from '../../../../form/src/internal.js';
import type { ButtonProps, FlowComponents, FormComponents, HeadingProps, Pressing } from '../../look/components.js';
import type { AppearanceProps } from '../../look/kit.js';

/** What all parts of a wizard draw with. */
export interface Drawing {
  texts: Texts;
  components: FormComponents & FlowComponents;
}

export interface StepProps<Result extends ShownResult = ShownResult> extends Drawing {
  result: Result;
  session: Session;
  /** What the step's form is to be given. */
  formProps: TextOptions & AppearanceProps;
  headingLevel: HeadingProps['level'];
  /** The texts of an earlier step. */
  textsOf(answer: StepAnswer): Texts;
}

/** The errors of a step that has no form to show them in. */
export function StepErrors({ result, texts, components: { Alert } }: Drawing & { result: WireErrors }) {
  const lines = errorLines(result, texts);
  return lines.length ? (
    <Alert role="alert">
      <p>{lines.join(' ')}</p>
    </Alert>
  ) : null;
}

interface ActionProps extends Drawing {
  /** The catalog's key of its text. */
  action: string;
  onClick(): void;
  variant?: ButtonProps['variant'];
  disabled?: boolean;
  children?: ReactNode;
}

/** The second click of a double click would land on the next step's button, so it is ignored. */
export const pressing = (onClick: () => void, isDisabled: boolean | undefined): Pressing => ({
  type: 'button',
  'aria-disabled': isDisabled || undefined,
  onClick: (event) => isDisabled || event.detail > 1 || onClick(),
});

export const Action = ({
  action,
  onClick,
  variant = 'secondary',
  disabled,
  children,
  texts,
  components,
}: ActionProps) => (
  <components.Button variant={variant} action={action} {...pressing(onClick, disabled)}>
    {children ?? texts.message(action)}
  </components.Button>
);

/** Back, where the backend allows it, and Cancel. */
export function Navigation(props: StepProps) {
  const { result, session } = props;
  return (
    <>
      {'can_go_back' in result && result.can_go_back && (
        <Action {...props} action="back" disabled={session.isBusy} onClick={() => session.back()} />
      )}
      <Action {...props} action="cancel" variant="quiet" onClick={session.cancel} />
    </>
  );
}
