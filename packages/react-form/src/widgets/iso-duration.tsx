import { ISO_UNITS, isoDurationOf, readDuration, type Units } from '../../../form/src/internal.js';
import { AsText, isTextDraft } from '../parts/as-text.js';
import { Duration } from './duration.js';
import type { WidgetProps } from './widget.js';

/** The boxes of a duration, for a value in ISO 8601. One that they cannot show is edited as text. */
export function IsoDuration(props: WidgetProps) {
  const { value, draft, onChange, label, control } = props;
  const isForeign = isTextDraft(draft) || (draft === undefined && value !== undefined && !readDuration(value));
  if (isForeign) return <AsText {...props} control={{ ...control, 'aria-label': label }} />;
  const change: WidgetProps['onChange'] = (units, more) => {
    const { value: text, error } = isoDurationOf({ value: units as Units | undefined, error: more?.error });
    onChange(text, { ...more, error });
  };
  return <Duration {...props} field={ISO_UNITS} value={readDuration(value)} onChange={change} />;
}
