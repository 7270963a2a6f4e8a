import { defined } from '../describe/state.js';
import type { Descriptor, Field, Options } from '../descriptor.js';
import { readSelector } from './options.js';

const CLOCK: Record<string, string | undefined> = { date: '%Y-%m-%d', time: '%H:%M:%S', datetime: '%Y-%m-%d %H:%M:%S' };

const degrees = (name: string, most: number): Field => ({
  name,
  type: 'float',
  required: true,
  valueMin: -most,
  valueMax: most,
  unit: '°',
});

function locationOf(hasRadius: boolean | undefined): Descriptor {
  const radius: Field[] = hasRadius ? [{ name: 'radius', type: 'float', valueMin: 0, unit: 'm' }] : [];
  return { type: 'expandable', schema: [degrees('latitude', 90), degrees('longitude', 180), ...radius], extra: true };
}

function keysOf(descriptor: Descriptor): Descriptor {
  const [kind, { multiple, min, max, value, custom_value, ...config }] = readSelector(descriptor);
  const options = (config.options ?? config.countries ?? config.languages) as Options | undefined;
  const text = multiple ? { type: 'list', item: { type: 'string' } } : { type: 'string' };
  if (Object.hasOwn(CLOCK, kind)) return { type: 'datetime', format: CLOCK[kind] };
  switch (kind) {
    case 'text':
      return text;
    case 'number':
    case 'color_temp':
      return { type: descriptor.type === 'integer' ? 'integer' : 'float', valueMin: min, valueMax: max };
    case 'boolean':
      return { type: kind };
    case 'constant':
      return { type: kind, value };
    case 'color_rgb':
      return { type: 'list', item: { type: 'integer', valueMin: 0, valueMax: 255 }, lengthMin: 3, lengthMax: 3 };
    case 'location':
      return locationOf(config.radius);
    case 'select':
    case 'country':
    case 'language':
      return options && !custom_value ? { type: multiple ? 'multi_select' : 'select', options } : text;
  }
  return {};
}

/** A descriptor with what its selector demands of the value spelt out in plain keys. */
export function withSelectorKeys<D extends Descriptor>(descriptor: D): D {
  if (!descriptor.selector) return descriptor;
  // Python backends write a setting that is not made as null.
  const keys = Object.entries(defined(keysOf(descriptor))).filter(([key, value]) => value !== null || key === 'value');
  return { ...descriptor, ...Object.fromEntries(keys) };
}
