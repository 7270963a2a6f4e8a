// The few controls from which all built-in widgets are drawn. They read, convert and check nothing.
import type { ComponentType, HTMLAttributes, InputHTMLAttributes, ReactNode } from 'react';

/** What ties a control to its label, help and error. Spread it on the element that takes the focus. */
export interface ControlAttributes {
  id: string;
  name: string | undefined;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
  'aria-required': true | undefined;
  /** For a control inside another, whose visible label does not say enough. */
  'aria-label'?: string | undefined;
}

export interface InputProps {
  /** For the `<input>` or `<textarea>` itself, `ref` among them. It is uncontrolled: give it no `value`. */
  attributes: InputHTMLAttributes<HTMLElement> & {
    ref?: (element: HTMLElement | null) => void;
    /** A textarea that grows with its text stops at about this many lines. */
    rows?: number;
  };
  multiline?: boolean | undefined;
  /** A text or a button before it, and after it. */
  prefix?: ReactNode;
  suffix?: ReactNode;
  /** It holds JSON, or the text of a file. */
  isCode?: boolean | undefined;
}

/** One of several choices, which are told apart by texts that are never empty. */
interface Choosing {
  options: readonly (readonly [value: string, label: string])[];
  /** '' while nothing is chosen. */
  value: string;
  onChange(value: string): void;
  disabled: boolean;
}

export interface SelectProps extends Choosing {
  attributes: ControlAttributes & { autoComplete?: string | undefined };
  /** The text, often '', of the option that chooses nothing. Without it there is no such option. */
  blank: string | undefined;
  /** What to call that option where `blank` is '', in a menu whose items must have names. */
  blankName?: string;
}

export interface RadiosProps extends Choosing {
  name: string;
  'aria-invalid'?: true | undefined;
}

export interface CheckboxProps {
  attributes: Partial<ControlAttributes>;
  checked: boolean;
  onChange(checked: boolean): void;
  disabled: boolean;
  /** Without it, the frame draws the label. */
  label?: string | undefined;
}

export interface SliderProps {
  attributes: Omit<ControlAttributes, 'aria-required'> & { 'aria-valuetext': string | undefined };
  min: number;
  max: number;
  step: number;
  value: number;
  onChange(value: number): void;
  disabled: boolean;
  /** The box in which the number can be typed. */
  children: ReactNode;
}

export interface SwatchProps {
  /** For an `<input type="color">`, with its value and handlers. */
  attributes: InputHTMLAttributes<HTMLInputElement>;
  /** The value in words, and the button that clears it. */
  children: ReactNode;
}

export interface ComboboxProps {
  /** The input, which keeps the focus while options are shown. */
  children: ReactNode;
  /** For the element around the options. Keep it in the page, and out of any portal, even while it is `hidden`. */
  listbox: HTMLAttributes<HTMLElement>;
  options: readonly { key: string; label: string; isActive: boolean; attributes: HTMLAttributes<HTMLElement> }[];
  /** What has been chosen, where several can be. `remove` is a button. */
  chips: readonly { key: string; label: string; remove: ReactNode }[];
}

export interface DropzoneProps {
  /** In a row that may wrap: the file input, the file's name, and the button that removes it. */
  children: ReactNode;
  /** A file is being dragged over it. */
  isOver: boolean;
  isInvalid: boolean;
  disabled: boolean;
}

export interface Controls {
  Input: ComponentType<InputProps>;
  Select: ComponentType<SelectProps>;
  Checkbox: ComponentType<CheckboxProps>;
  Radios: ComponentType<RadiosProps>;
  Slider: ComponentType<SliderProps>;
  Swatch: ComponentType<SwatchProps>;
  Combobox: ComponentType<ComboboxProps>;
  Dropzone?: ComponentType<DropzoneProps>;
}
