import { type Demand, JSON_CLASSES } from '../ungivable.js';
import { isFile } from './files.js';
import type { MarkersOf } from './markers.js';
import { classOf, defOf, innerOf, isDate, isPreprocess, type Zod4 } from './nodes.js';

const NOTHING = { kind: 'nothing' } as const;

type Part = [node: Zod4 | null | undefined, step?: string | number];

const allOf = (...parts: Part[]): Demand<Zod4> => ({
  kind: 'all',
  parts: parts.flatMap(([node, step]) => (node ? [[node, step]] : [])),
});

const isOptional = (node: Zod4) => !!node._zod.optin;

/** What a node asks of a form. */
export function demandOf(node: Zod4, markersOf: MarkersOf): Demand<Zod4> {
  const def = defOf(node);
  // A widget of the author's own can give anything, and a preprocess can make anything.
  if (markersOf(node).widget || isPreprocess(def) || isDate(node) || isFile(node)) return NOTHING;
  switch (def.type) {
    case 'map':
    case 'set':
    case 'symbol':
    case 'function':
    case 'promise':
    case 'nan':
      return { kind: 'ungivable', name: `z.${def.type}()` };
    case 'custom': {
      // Without a class it is any predicate, which may well accept JSON.
      const name = classOf(node)?.name;
      return name === undefined || JSON_CLASSES.includes(name)
        ? NOTHING
        : { kind: 'ungivable', name: `z.instanceof(${name})` };
    }
    case 'object':
      return { kind: 'keys', shape: def.shape ?? {}, isOptional };
    case 'union':
      return { kind: 'one', options: def.options ?? [] };
    case 'nullable':
      return { kind: 'one', options: def.innerType ? [def.innerType, null] : [] };
    case 'array':
      return allOf([def.element, 0]);
    case 'tuple':
      return allOf(...(def.items ?? []).map((item, index): Part => [item, index]));
    case 'record':
      return allOf([def.valueType, '*']);
    case 'intersection':
      return allOf([def.left], [def.right]);
    default:
      return allOf([innerOf(node)]);
  }
}
