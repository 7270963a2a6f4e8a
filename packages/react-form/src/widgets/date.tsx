import { useState } from 'react';
import { strptime, unknownDirective } from '../../../core/src/internal.js';
import { type AnyField, fromNative, inputTypeOf, isoToNative, toNative } from '../../../form/src/internal.js';
import { TextInput } from '../parts/text-input.js';
import { Text } from './text.js';
import type { WidgetProps } from './widget.js';

const WRITTEN_ZONE = /(?<!%)Z$|[+-]\d\d:?\d\d$/;

/** How a value is shown and written back. A time keeps the zone that it came with, and a new one is in UTC. */
function spellingOf({ format = '%Y-%m-%dT%H:%M:%S.%fZ', unchecked, selector }: AnyField, value: unknown) {
  const exact = toNative(value, format);
  // These fields take more spellings than the one that they write.
  const loose = !exact && (unchecked || selector) ? isoToNative(value, format) : undefined;
  const offset = loose?.zone ?? strptime(format)(`${value}`)?.offset ?? '';
  const written = loose ? format.replace(WRITTEN_ZONE, '') + loose.zone : format;
  const hasZone = !!offset || format.includes('%z') || WRITTEN_ZONE.test(written);
  return {
    format: written,
    offset,
    text: exact || (loose?.text ?? ''),
    zone: hasZone ? `UTC${(offset || (WRITTEN_ZONE.exec(written)?.[0] ?? '')).replace(/z|\+00:?00/i, '')}` : undefined,
  };
}

/** The browser's own date or time control, for a value in any strptime format. */
export default function DateBox(props: WidgetProps) {
  const { field, value, draft, onChange, readOnly, control } = props;
  const [{ format, offset, zone, text: initial }] = useState(() => spellingOf(field, value));
  // A native control would hide a prefilled value that is in another format.
  const [isForeign] = useState(() => draft === undefined && value !== undefined && !initial);
  if (isForeign || unknownDirective(format)) return <Text {...props} />;
  const type = inputTypeOf(format);
  return (
    <TextInput
      {...control}
      type={type}
      step={format.includes('%S') ? 1 : undefined}
      max={type === 'time' ? undefined : `9999-12-31${type === 'date' ? '' : 'T23:59:59'}`}
      text={(draft as string | undefined) ?? shortest(initial)}
      onText={(text, input) => {
        const written = fromNative(text, format, offset);
        const isBad = input.validity.badInput || (text && !written);
        onChange(written, { draft: text, error: isBad ? { code: type === 'date' ? type : 'datetime' } : undefined });
      }}
      readOnly={readOnly}
      autoComplete={field.autocomplete}
      suffix={zone}
    />
  );
}

/** The control drops seconds that are zero, which must not look like an edit. */
const shortest = (text: string) => text.replace(/(\d\d:\d\d):00$/, '$1');
