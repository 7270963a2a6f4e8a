import { readDuration, type Units, writeDuration } from '../../../form/src/internal.js';
import { AsText, isTextDraft } from '../parts/as-text.js';
import { Duration } from './duration.js';
import type { WidgetProps } from './widget.js';

const WITH_DAYS = { selector: { duration: { enable_day: true } } };

/** The boxes of a duration, for a value in ISO 8601. One that they cannot show is edited as text. */
export function IsoDuration(props: WidgetProps) {
  const { value, draft, onChange, label, control } = props;
  const isForeign = isTextDraft(draft) || (draft === undefined && value !== undefined && !readDuration(value));
  if (isForeign) return <AsText {...props} control={{ ...control, 'aria-label': label }} />;
  const change: WidgetProps['onChange'] = (units, more) => {
    const isWhole = Object.values(units ?? {}).every(Number.isSafeInteger);
    const error = more?.error ?? (isWhole ? undefined : { code: 'integer' });
    onChange(units && !error ? writeDuration(units as Units) : undefined, { ...more, error });
  };
  return <Duration {...props} field={WITH_DAYS} value={readDuration(value)} onChange={change} />;
}
