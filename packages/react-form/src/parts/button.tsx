import type { ButtonProps } from '../look/components.js';
import { useForm } from './context.js';

interface FieldButtonProps extends Pick<ButtonProps, 'action' | 'id'> {
  /** The label of the field that it acts on, which tells it from its twins for a screen reader. */
  label: string;
  onClick(): void;
  variant?: ButtonProps['variant'];
  disabled?: boolean;
  /** A sign in place of its text. */
  children?: string;
}

/** A button that acts on a field. */
export function Button({ action, label, onClick, variant = 'secondary', disabled, id, children }: FieldButtonProps) {
  const { texts, components } = useForm();
  const text = texts.message(action);
  return (
    <components.Button
      variant={children ? 'icon' : variant}
      action={action}
      type="button"
      id={id}
      aria-label={texts.message('action', { action: text, label })}
      aria-disabled={disabled || undefined}
      title={children && text}
      onClick={() => disabled || onClick()}
    >
      {children ?? text}
    </components.Button>
  );
}
