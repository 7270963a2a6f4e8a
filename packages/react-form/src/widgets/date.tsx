import { useEffect, useState } from 'react';
import { type DateSpelling, inputTypeOf, isoSpellingOf, zoneOf } from '../../../form/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { AsText, isTextDraft } from '../parts/as-text.js';
import { useForm } from '../parts/context.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, Widget } from './widget.js';

function NativeDate(props: LeafProps & { spelling: DateSpelling }) {
  const { spelling, field, value, onChange, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const { store } = useForm();
  const type = inputTypeOf(spelling.format);
  const box = useTextBox(
    spelling.text,
    (text, { validity: { badInput } }) => {
      const typed = { ...spelling, text };
      const isProvisional = !store.inUse;
      if (isProvisional) onChange(value, { draft: typed });
      store.whenInUse((inUse) => {
        if (text !== box.seen.text) return;
        const draft = { ...((isProvisional && inUse?.spellingOf(field, value)) || typed), text };
        const written = inUse ? inUse.writeDate(draft) : text || undefined;
        const isBad = badInput || (text && !written);
        onChange(written, { draft, error: isBad ? { code: type === 'date' ? type : 'datetime' } : undefined });
      });
    },
    { isSet: !props.draft },
  );
  return (
    <Input
      attributes={{
        ...control,
        ...box.attributes,
        // With no default at all, React 18 writes one on each update, which wipes a half-typed date.
        defaultValue: box.seen.initial ?? '',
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

/**
 * The browser's own date or time control, for a value in any strptime format. It would hide a value that is not in
 * that format, so such a one gets a text box. Until the parser is here, as on a server, only ISO 8601 is read.
 */
export const DateBox: Widget<LeafProps> = (props) => {
  const { field, value, draft } = props;
  const { store } = useForm();
  const [, setParser] = useState<unknown>();
  const hasValue = value !== undefined;
  useEffect(() => {
    if (hasValue) store.whenInUse(setParser);
  }, [store, hasValue]);
  const spelling = draft ?? (store.inUse?.spellingOf ?? isoSpellingOf)(field, value);
  return spelling && !isTextDraft(draft) ? (
    <NativeDate {...props} spelling={spelling as DateSpelling} />
  ) : (
    <AsText {...props} />
  );
};

DateBox.isBox = true;
