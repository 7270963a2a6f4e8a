import { englishFiles } from '../../../form/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { useForm } from '../parts/context.js';
import { FilePicker, useIntake } from '../parts/file-picker.js';
import { useMask } from '../parts/mask.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps } from './widget.js';

/** A text that is typed, pasted or read from a file, such as a key or a certificate. */
export function FileText(props: LeafProps) {
  const { field, value, onChange, label, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const { texts } = useForm();
  const intake = useIntake(value);
  const mask = useMask(field, label, true);
  const box = useTextBox(`${value ?? ''}`, (typed) => onChange(typed || undefined), { isSecret: !!mask });
  const input = (
    <Input
      multiline
      isCode
      suffix={mask?.button}
      attributes={{
        readOnly: readOnly || undefined,
        placeholder: field.placeholder,
        autoComplete: field.autocomplete ?? 'off',
        autoCapitalize: 'none',
        spellCheck: false,
        dir: 'ltr',
        rows: 5,
        ...control,
        ...box.attributes,
        ...mask?.attributes,
      }}
    />
  );
  if (readOnly) return input;
  const action = texts.message('file_choose', {}, englishFiles);
  return (
    <FilePicker
      {...props}
      intake={intake}
      attributes={{ id: `${control.id}-file`, 'aria-label': texts.message('action', { action, label }) }}
      action="file_choose"
      status={intake.source && texts.message('file_read', { name: intake.source }, englishFiles)}
    >
      {input}
    </FilePicker>
  );
}
