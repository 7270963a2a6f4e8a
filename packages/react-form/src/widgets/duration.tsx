import { type Durations, durationOf, unitsOf } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { useForm } from '../parts/context.js';
import { Inner } from '../parts/inner.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import type { WidgetProps } from './widget.js';

/** A box for each unit. */
export function Duration({ field, value, draft, onChange, readOnly, control }: WidgetProps) {
  const { components, hasOwnLook } = useForm();
  const message = useLaterTexts();
  const units = (draft as Durations | undefined) ?? unitsOf(field, value);
  const box = { type: 'float', valueMin: readSelector(field)[1].allow_negative ? undefined : 0 };
  const update = (next: Durations) => {
    const { value: duration, error } = durationOf(field, next);
    onChange(duration, { draft: next, error });
  };
  return (
    <components.Columns>
      {Object.entries(units).map(([unit, part]) => (
        <div key={unit} className={hasOwnLook ? 'fw-unit' : undefined}>
          <Inner
            isLabelled
            field={box}
            label={message(unit)}
            control={{ id: `${control.id}-${unit}`, 'aria-invalid': control['aria-invalid'] }}
            readOnly={readOnly}
            value={part.value}
            draft={part.draft}
            onChange={(count, more) => update({ ...units, [unit]: { ...more, value: count } })}
          />
        </div>
      ))}
    </components.Columns>
  );
}
