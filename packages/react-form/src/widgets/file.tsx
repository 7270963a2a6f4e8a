import { heldFileText } from '../../../form/src/internal.js';
import { Button } from '../parts/button.js';
import { useForm } from '../parts/context.js';
import { elementById } from '../parts/element-by-id.js';
import { FilePicker, useIntake } from '../parts/file-picker.js';
import { Unknown } from './unknown.js';
import type { LeafProps } from './widget.js';

function FileControl(props: LeafProps) {
  const { field, value, onChange, label, readOnly, control } = props;
  const { texts, element } = useForm();
  const intake = useIntake(value);
  const { 'aria-required': isRequired, ...attributes } = control;
  const hasFile = (value ?? '') !== '';

  const describe = (held: unknown) => heldFileText(field, held, texts);

  function statusOfBlank(): string | undefined {
    if (field.default) return texts.message('default_applies', { value: describe(field.default) });
    return readOnly && !field.secret ? texts.message('no_value') : undefined;
  }

  function remove(): void {
    elementById(element.current, control.id)?.focus();
    intake.cancel();
    onChange(undefined);
  }

  return (
    <FilePicker
      {...props}
      intake={intake}
      attributes={{ ...attributes, required: isRequired && !hasFile }}
      action={hasFile ? 'file_replace' : 'file_choose'}
      status={hasFile ? describe(value) : statusOfBlank()}
      extra={
        (hasFile || intake.reading !== undefined) &&
        !readOnly && (
          <Button action="remove" label={label} onClick={remove}>
            ×
          </Button>
        )
      }
    />
  );
}

/** A small file, as JSON or as a data URL. Home Assistant's selector of the same name wants the id of an upload instead. */
export const FileField = (props: LeafProps) =>
  props.field.selector ? <Unknown {...props} /> : <FileControl {...props} />;
