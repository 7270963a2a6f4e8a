import type { ComponentType, ReactNode } from 'react';
import type { AnyField, FieldState, OptionSource, Problem } from '../../../form/src/internal.js';
import type { OptionValue } from '../../../serialize/src/index.js';
import type { ControlAttributes, Controls } from '../look/controls.js';
import type { FrameProps, Layout } from '../look/frame-props.js';

export interface WidgetProps {
  /** The descriptor. A row's has no name. */
  field: AnyField;
  /** The current value; undefined while the field is empty. */
  value: unknown;
  /** What the widget last passed as `draft`. It outlives the widget, and goes when code sets the value. */
  draft: unknown;
  /** Sets the value, or undefined for none. `error` says that the draft cannot be read, and blocks the submit. */
  onChange(value: unknown, more?: { draft?: unknown; error?: Problem | undefined }): void;
  label: string;
  locale: string;
  readOnly: boolean;
  /** The field's options, with their labels translated. */
  options: readonly (readonly [value: OptionValue, label: string])[];
  /** For a field with a `source`: where its `options` stand, and how to search and page them. */
  source?: OptionSource | undefined;
  /** Spread these on the control, to tie it to its label, help and error. */
  control: ControlAttributes;
  /** For `expandable`: the fields of the section. */
  children?: ReactNode;
}

/** What a built-in widget for one value gets besides: a kit's controls, in place of its own. */
export interface LeafProps extends WidgetProps {
  controls?: Partial<Controls> | undefined;
}

/** What the built-in containers get besides. */
export interface BuiltInProps extends WidgetProps {
  state: FieldState;
  frame: Omit<FrameProps, 'layout' | 'children'>;
}

/** A component for one kind of field. */
export type Widget<Props = WidgetProps> = ComponentType<Props> & {
  /** The default is `block`. */
  layout?: Layout;
  /** It is one box of text, in which a frame may float the label. */
  isBox?: boolean;
  /** What is submitted for no value where the field is required, has a default or was prefilled. */
  empty?: (field: AnyField) => unknown;
} & (Props extends BuiltInProps ? { ownsFrame?: boolean } : unknown);

/** Widgets by a descriptor's `widget`, the kind of its selector, or its `type`. */
export type Widgets = Readonly<Record<string, Widget | undefined>>;
