import { bind } from '../engine/bind.js';
import { FAILED } from '../engine/context.js';
import { defineComposite } from '../engine/define.js';
import type { Rule, Scope } from '../engine/rule.js';
import { REMOVED } from '../structures/list.js';
import type { Definition, Marker } from '../types/rules.js';
import type { MarkerOptions } from './marker-options.js';
import { defineMarker } from './markers.js';

/** Converts a value that fits the definition, and lets any other through as it is. */
export const lenient = (definition: unknown): Rule =>
  defineComposite('lenient', {}, (scope) => {
    const node = bind(definition, scope);
    return {
      children: [node],
      run(value, context) {
        const from = context.errors.length;
        const result = node.run(value, context);
        if (result !== FAILED || !context.limit) return result;
        context.errors.length = from;
        return value;
      },
    };
  });

/** As in voluptuous, a removed key whose value does not fit is no error where extra keys are none. */
const asValue = (schema: unknown, { extra = 'prevent' }: Scope) => (extra === 'prevent' ? schema : lenient(schema));

const asItem = (schema: unknown) =>
  defineComposite('removed', {}, (scope) => {
    const node = bind(schema, scope);
    return { children: [node], run: (value, context) => (node.run(value, context) === FAILED ? FAILED : REMOVED) };
  });

/** Marks a key, or an item of a list, that is checked and then left out of the output. */
export const remove = <const D extends Definition>(
  schema: D,
  options?: Omit<MarkerOptions, 'default'>,
): Marker<'remove', D, false, false> =>
  Object.assign(defineMarker<Marker<'remove', D, false, false>>('remove', schema, options), {
    asValue,
    asItem: asItem(schema),
  });
