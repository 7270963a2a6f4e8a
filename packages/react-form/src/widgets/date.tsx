import { useState } from 'react';
import { strptime, unknownDirective } from '../../../core/src/values/strptime.js';
import { fromNative, inputTypeOf, toNative } from '../parsing/date.js';
import { TextInput } from '../parts/text-input.js';
import { Text } from './text.js';
import type { WidgetProps } from './widget.js';

/** The browser's own date or time control, for a value in any strptime format. */
export default function DateBox(props: WidgetProps) {
  const { field, value, draft, onChange, readOnly, control } = props;
  const format = field.format ?? '%Y-%m-%dT%H:%M:%S.%fZ';
  const [offset] = useState(() => strptime(format)(`${value}`)?.offset);
  // A native control would hide a prefilled value that is in another format.
  const [isForeign] = useState(() => draft === undefined && value !== undefined && !toNative(value, format));
  if (isForeign || unknownDirective(format)) return <Text {...props} />;
  const type = inputTypeOf(format);
  return (
    <TextInput
      {...control}
      type={type}
      step={format.includes('%S') ? 1 : undefined}
      max={type === 'time' ? undefined : `9999-12-31${type === 'date' ? '' : 'T23:59:59'}`}
      text={(draft as string | undefined) ?? toNative(value, format)}
      onText={(text, input) => {
        const written = fromNative(text, format, offset);
        const isBad = input.validity.badInput || (text && !written);
        onChange(written, { draft: text, error: isBad ? { code: type === 'date' ? type : 'datetime' } : undefined });
      }}
      readOnly={readOnly}
      autoComplete={field.autocomplete}
      suffix={/%z|Z$/.test(format) ? `UTC${offset?.replace(/z/i, '') ?? ''}` : undefined}
    />
  );
}
