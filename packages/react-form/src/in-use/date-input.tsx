import { type FormEvent, useEffect, useRef } from 'react';
import { type DateSpelling, inputTypeOf, readDate, spellingOf, zoneOf } from '../../../form/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { AsText, isTextDraft } from '../parts/as-text.js';
import { hasFocus } from '../parts/caret.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, WidgetProps } from '../widgets/widget.js';

export interface DateInputProps extends LeafProps {
  /** The control that a server has drawn, and whose place this one takes. */
  early: HTMLInputElement | undefined;
}

function NativeDate({ spelling, early, ...props }: DateInputProps & { spelling: DateSpelling }) {
  const { field, draft, onChange, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const type = inputTypeOf(spelling.format);
  // A half-typed date reads as no text, so only its validity tells it from an empty one.
  const isHalfTyped = useRef(false);
  const onText = (text: string, { validity }: { validity: ValidityState }) => {
    isHalfTyped.current = validity.badInput;
    const typed = readDate(spelling, text, validity.badInput);
    onChange(typed.value, typed);
  };
  const { seen, attributes } = useTextBox(spelling.text, onText, { isStale: !draft && isHalfTyped.current });
  const onInput = (event: FormEvent) => {
    attributes.onInput(event);
    const box = event.currentTarget as HTMLInputElement;
    if (box.validity.badInput !== isHalfTyped.current) onText(box.value, box);
  };
  useEffect(() => {
    if (!draft) isHalfTyped.current = false;
  });
  const hadFocus = hasFocus(early);
  useEffect(() => {
    if (hadFocus) seen.element?.focus();
  }, [hadFocus, seen]);
  return (
    <Input
      attributes={{
        ...control,
        ...attributes,
        onInput,
        // With no default at all, React 18 writes one on each update, which wipes a half-typed date.
        defaultValue: seen.initial ?? '',
        type,
        step: spelling.format.includes('%S') ? 1 : undefined,
        max: type === 'time' ? undefined : `9999-12-31${type === 'date' ? '' : 'T23:59:59'}`,
        readOnly,
        autoComplete: field.autocomplete,
      }}
      suffix={zoneOf(spelling)}
    />
  );
}

/** The browser's own control, for a value in any strptime format. It would hide one in another, so that gets a text box. */
export function DateInput(props: DateInputProps) {
  const { field, value, draft } = props;
  const spelling = isTextDraft(draft) ? undefined : ((draft as DateSpelling | undefined) ?? spellingOf(field, value));
  return spelling ? <NativeDate {...props} spelling={spelling} /> : <AsText {...props} />;
}

/** Takes over what was entered in the control that a server has drawn. */
export function adoptDate(early: HTMLInputElement | undefined, { field, value, onChange }: WidgetProps): void {
  if (!early || early.value === early.defaultValue) return;
  if (early.type === 'text') {
    onChange(early.value || undefined);
    return;
  }
  const shown = spellingOf(field, value);
  // The control has dropped seconds that are zero, or all of a value that it cannot show. Neither is an edit.
  if (early.value === (shown?.text ?? '')) return;
  const spelling = shown ?? spellingOf(field, undefined);
  const typed = spelling && readDate(spelling, early.value, false);
  if (typed) onChange(typed.value, typed);
}
