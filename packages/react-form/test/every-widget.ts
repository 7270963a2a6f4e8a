import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';

const tree = v.schema({ title: String, child: v.lazy(() => tree) });

const ours = v.schema(
  {
    nickname: v.required(String, {
      help: 'Shown to **others**. See [the rules](https://example.com).',
      placeholder: 'Otter',
    }),
    key: v.optional(String, { secret: true, default: 'x' }),
    notes: v.optional(String, { widget: 'textarea' }),
    logo: v.optional(v.file({ accept: 'image/*' })),
    certificate: v.optional(String, { widget: 'file_text' }),
    ratio: Number,
    volume: v.required(v.all(v.int(), v.range({ min: 0, max: 11 })), { widget: 'slider' }),
    limit: v.optional(v.maybe(v.int()), { default: 5 }),
    enabled: Boolean,
    version: 2,
    mode: v.oneOf(['eco', 'boost']),
    size: v.required(v.oneOf(['Small', 'Large']), { widget: 'radio' }),
    days: v.all(v.multiSelect(['Monday', 'Friday']), v.length({ min: 1 })),
    city: v.oneOf(Array.from({ length: 40 }, (_, index) => `City ${index}`)),
    start: v.datetime(),
    advanced: v.section({ timeout: v.int() }, { collapsed: true }),
    servers: [{ host: v.hostname(), aliases: [String] }],
    position: v.exactSequence([Number, Number]),
    labels: v.record(String, String),
    link: v.union('type', [{ type: 'serial', baud: v.int() }, { type: 'usb' }]),
    tree,
  },
  { required: true },
);

export const everyWidget = {
  fields: [
    ...serialize(ours),
    { name: 'wait', required: true, selector: { duration: {} } },
    { name: 'tint', required: true, selector: { color_rgb: {} } },
    {
      name: 'tags',
      default: ['red', 'green'],
      selector: { select: { options: [], multiple: true, custom_value: true } },
    },
    { name: 'distance', selector: { number: { unit_of_measurement: 'km' } } },
    { name: 'timeout', type: 'string', format: 'duration', default: 'PT90M' },
    { name: 'anything', type: 'any', default: 5 },
    { name: 'place', default: { latitude: 48.1 }, selector: { location: {} } },
  ],
  initialValues: {
    servers: [{ host: 'a.example', aliases: ['a'] }, { host: '-' }],
    labels: { room: 'Attic' },
    link: { type: 'serial' },
  },
};
