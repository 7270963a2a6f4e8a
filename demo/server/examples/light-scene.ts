import * as v from 'fieldwright';
import { UNSUPPORTED } from 'fieldwright/serialize';

// Any function is a validator. This one turns
// "#ff8800" into its three channels.
function color(value: unknown) {
  if (
    typeof value !== 'string' ||
    !/^#[\da-f]{6}$/i.test(value)
  ) {
    throw new v.Invalid('Pick a colour');
  }
  return [1, 3, 5].map((at) =>
    Number.parseInt(value.slice(at, at + 2), 16),
  );
}

// The page has a widget for the type "swatch".
export const customSerializer = (node: unknown) =>
  node === color ? { type: 'swatch' } : UNSUPPORTED;

export const lightScene = v.schema({
  name: v.required(
    v.all(String, v.strip(), v.length({ min: 1 })),
  ),
  color: v.required(color, { label: 'Colour' }),
  brightness: v.required(
    v.all(v.int(), v.range({ min: 0, max: 100 })),
    {
      default: 80,
      widget: 'slider',
    },
  ),
  days: v.multiSelect({ sat: 'Saturday', sun: 'Sunday' }),
  starts: v.datetime({ format: '%Y-%m-%d %H:%M' }),
  notes: v.optional(String, { widget: 'textarea' }),
});
