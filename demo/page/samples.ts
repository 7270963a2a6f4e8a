export const SAMPLES = [
  {
    id: 'json-schema',
    title: 'JSON Schema',
    value: {
      type: 'object',
      required: ['email', 'delivery'],
      properties: {
        email: { type: 'string', format: 'email' },
        copies: { type: 'integer', minimum: 1, maximum: 20, default: 1 },
        delivery: {
          oneOf: [
            { const: 'post', title: 'By post' },
            { const: 'pickup', title: 'I will pick it up' },
          ],
        },
      },
      if: { properties: { delivery: { const: 'post' } }, required: ['delivery'] },
      // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
      then: {
        properties: { address: { type: 'string', description: 'Street, number and town' } },
        required: ['address'],
      },
    },
  },
  {
    id: 'descriptors',
    title: 'Home Assistant descriptors',
    value: [
      { name: 'name', type: 'string', required: true },
      { name: 'country', selector: { country: {} }, required: true },
      {
        name: 'radius',
        selector: { number: { min: 1, max: 25, mode: 'slider', unit_of_measurement: 'km' } },
        default: 5,
      },
      { name: 'scan_interval', selector: { duration: {} }, default: { minutes: 5 } },
    ],
  },
];
