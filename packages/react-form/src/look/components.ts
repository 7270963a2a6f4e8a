// All that a form or a wizard draws besides its controls and their frames. None of these holds any behaviour.
import type { ComponentType, CSSProperties, MouseEvent, ReactNode } from 'react';
import type { AnswerLine, ShownStage } from '../../../form/src/internal.js';
import type { FrameProps } from './frame-props.js';

interface Holder {
  children: ReactNode;
}

export interface ButtonProps extends Holder {
  /**
   * `quiet` is Cancel, which stands apart. `icon` has one sign as its content. `small` and `link` stand in a line of
   * help. `choice` is an entry of a menu.
   */
  variant: 'primary' | 'secondary' | 'quiet' | 'icon' | 'small' | 'link' | 'choice';
  /** The catalog's key for what it does, such as `remove` or `move_up`, by which to pick an icon. */
  action: string;
  /** This and the rest are attributes of the button. */
  type: 'button' | 'submit';
  onClick(event: MouseEvent): void;
  id?: string | undefined;
  title?: string | undefined;
  'aria-label'?: string | undefined;
  /** It does nothing just now, but stays focusable, so that the keyboard does not lose its place. */
  'aria-disabled'?: true | undefined;
}

export interface SectionProps extends Holder, Pick<FrameProps, 'label' | 'help' | 'error' | 'ids'> {
  isOpen: boolean;
  onToggle(isOpen: boolean): void;
  /** The ids of its help and error, where it has any. */
  'aria-describedby': string | undefined;
}

export interface TextProps extends Holder {
  /** `description` is a block, which may hold Markdown's elements. `detail` is lesser text, and `badge` a tag. */
  variant: 'description' | 'detail' | 'badge';
  role?: 'status' | undefined;
}

/** What a form draws. */
export interface FormComponents {
  /** Stacks the parts of a form or a wizard. Giving it takes our own classes off the elements that remain. */
  Root: ComponentType<Holder>;
  /** Stacks fields, with a `gap`. Pass `style` on: it makes rows where fields have a `width`. */
  Fields: ComponentType<Holder & { style: CSSProperties | undefined }>;
  /** The parts of one value side by side: a tuple's items, a key and its value, the units of a duration. */
  Columns: ComponentType<Holder>;
  /** Follows a field with a lesser control, as the box for "No value". */
  Aside: ComponentType<Holder>;
  /** The fields below a union's picker. */
  Branch: ComponentType<Holder>;
  Section: ComponentType<SectionProps>;
  /** The rows of a list or a record. `action` is the button that adds one, if one may be added. */
  List: ComponentType<Holder & { action: ReactNode }>;
  /** `actions` are the buttons that move and remove it, if that is allowed. */
  Row: ComponentType<Holder & { actions: ReactNode }>;
  /** The box that finds a field of a large form, and how many it has found. */
  Filter: ComponentType<Holder & { status: string }>;
  /** The buttons at the end. */
  Actions: ComponentType<Holder>;
  Button: ComponentType<ButtonProps>;
  /** Errors that belong to no field, as paragraphs. `action` is a button. */
  Alert: ComponentType<Holder & { role: 'alert'; action?: ReactNode }>;
  Text: ComponentType<TextProps>;
}

export interface HeadingProps extends Holder {
  level: 1 | 2 | 3 | 4 | 5 | 6;
  /** The flow has ended well. */
  isDone: boolean;
  /** This and `tabIndex` are attributes of the heading, which takes the focus at each step. */
  id: string;
  tabIndex: -1;
}

/** All of these are attributes of the link. */
export interface LinkProps extends Holder {
  href: string;
  target: '_blank';
  rel: string;
  onClick?: (() => void) | undefined;
  onAuxClick?: (() => void) | undefined;
  onContextMenu?: (() => void) | undefined;
}

/** The attributes that make a button work. */
export type Pressing = Pick<ButtonProps, 'type' | 'onClick' | 'aria-disabled'>;

export interface StepperProps {
  /** The name of the whole list. */
  label: string;
  stages: (Omit<ShownStage, 'back'> & {
    /** Where a click leads back to this stage, the attributes of its button. */
    button: Pressing | undefined;
  })[];
}

export interface AnswersProps {
  title: string;
  /** Of the title's heading. */
  level: HeadingProps['level'];
  /** The Edit button, where the step can be gone back to. */
  action: ReactNode;
  lines: AnswerLine[];
  /** Stands in the place of the lines where there are none. */
  note: string | undefined;
}

/** What only a wizard draws. */
export interface FlowComponents {
  Heading: ComponentType<HeadingProps>;
  /** `value` is from 0 to 1, once the task has reported any. */
  Progress: ComponentType<{ value: number | undefined; label: string }>;
  /** Stacks the buttons of a menu. */
  Menu: ComponentType<Holder>;
  /** Opens another site, and looks like a primary button. */
  Link: ComponentType<LinkProps>;
  /** The step indicator. */
  Stepper: ComponentType<StepperProps>;
  /** One step in a review. */
  Answers: ComponentType<AnswersProps>;
}

/** What is left out keeps the built-in look. */
export type Components = Partial<FormComponents & FlowComponents>;
