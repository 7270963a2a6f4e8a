import { getOwn, isDict } from '../../../core/src/internal.js';
import { formatNumber, parseNumber } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { TextInput } from '../parts/text-input.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import type { WidgetProps } from './widget.js';

type Drafts = Record<string, string>;

/** Home Assistant also takes a duration as seconds, or as `1:30` or `01:30:00`. */
function unitsOf(value: unknown): unknown {
  if (typeof value === 'number') return { seconds: value };
  const [, hours, minutes, seconds = 0] =
    (typeof value === 'string' && /^(\d+):(\d+)(?::([\d.]+))?$/.exec(value)) || [];
  return hours ? { hours: Number(hours), minutes: Number(minutes), seconds: Number(seconds) } : value;
}

/** A box for each unit. Only the units that are filled in are submitted. */
export default function Duration({ field, value: given, draft, onChange, locale, readOnly, control }: WidgetProps) {
  const message = useLaterTexts();
  const value = unitsOf(given);
  const [, { enable_day, enable_millisecond, allow_negative }] = readSelector(field);
  const enabled = { days: enable_day, hours: true, minutes: true, seconds: true, milliseconds: enable_millisecond };
  // A unit that the value has is shown even where it is not enabled, so that it is not lost.
  const units = Object.entries(enabled).filter(([unit, isOn]) => isOn || getOwn(value, unit) !== undefined);
  const drafts =
    (draft as Drafts | undefined) ??
    Object.fromEntries(units.map(([unit]) => [unit, formatNumber(isDict(value) ? value[unit] : '', locale)]));

  const update = (next: Drafts) => {
    const parts = Object.entries(next).map(([unit, text]) => ({ unit, ...parseNumber(text, locale, false) }));
    const filled = parts.filter((part) => part.value !== undefined);
    const isNegative = !allow_negative && filled.some((part) => Number(part.value) < 0);
    const error =
      parts.find((part) => part.error)?.error ?? (isNegative ? { code: 'range', params: { min: 0 } } : undefined);
    onChange(filled.length ? Object.fromEntries(filled.map((part) => [part.unit, part.value])) : undefined, {
      draft: next,
      error,
    });
  };

  return (
    <div className="fw-units">
      {Object.entries(drafts).map(([unit, text]) => (
        <label key={unit} htmlFor={`${control.id}-${unit}`}>
          {message(unit)}
          <TextInput
            id={`${control.id}-${unit}`}
            aria-invalid={control['aria-invalid']}
            inputMode={allow_negative ? undefined : 'decimal'}
            dir="ltr"
            readOnly={readOnly}
            text={text}
            onText={(typed) => update({ ...drafts, [unit]: typed })}
          />
        </label>
      ))}
    </div>
  );
}
