import type { WidgetProps } from '../widgets/widget.js';
import { Inner } from './inner.js';

const TEXT_DRAFT = {};

export const isTextDraft = (draft: unknown): boolean => draft === TEXT_DRAFT;

/** A text box, for a value that its own control cannot show. Its draft keeps it so while the person types. */
export const AsText = ({ field, value, onChange, label, readOnly, control }: WidgetProps) => (
  <Inner
    {...{ value, label, readOnly, control }}
    field={{ ...field, type: 'string' }}
    onChange={(text) => onChange(text, { draft: TEXT_DRAFT })}
  />
);
