import type { ReactNode } from 'react';
import { useForm } from './context.js';

interface ButtonProps {
  /** The catalog's key for what it does. */
  action: string;
  /** The label of the field that it acts on, which tells it from its twins for a screen reader. */
  label: string;
  onClick(): void;
  /** It stays focusable, so that the keyboard does not lose its place. */
  disabled?: boolean;
  id?: string;
  children?: ReactNode;
}

export function Button({ action, label, onClick, disabled, id, children }: ButtonProps) {
  const { message } = useForm().texts;
  const text = message(action);
  return (
    <button
      type="button"
      className={children ? 'fw-button fw-icon' : 'fw-button'}
      id={id}
      aria-label={message('action', { action: text, label })}
      aria-disabled={disabled || undefined}
      title={children ? text : undefined}
      onClick={disabled ? undefined : onClick}
    >
      {children ?? text}
    </button>
  );
}
