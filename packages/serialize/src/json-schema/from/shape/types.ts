import { any, anything, type Definition, maybe } from '../../../../../core/src/index.js';
import { noted } from '../../../describe/notes.js';
import type { Subschema } from '../document/document.js';

/** Keywords that give away the type that their author had in mind. */
const TELLING: [type: string, keywords: string[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties']],
  ['array', ['items', 'prefixItems']],
  ['string', ['pattern', 'minLength', 'maxLength', 'format']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
];

const covers = (types: string[], type: string) =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

const inBoth = (one: string[], other: string[]) =>
  [...one, ...other].filter((type) => covers(one, type) && covers(other, type));

const isNews = (type: string, index: number, types: string[]) =>
  types.indexOf(type) === index && (type !== 'integer' || !types.includes('number'));

/** The types that every subschema allows; undefined where none names any. */
export function statedTypes(flat: Subschema[]): string[] | undefined {
  let common: string[] | undefined;
  for (const { type } of flat) {
    if (!type) continue;
    const own = Array.isArray(type) ? type : [type];
    common = common ? inBoth(common, own) : own;
  }
  return common?.filter(isNews);
}

/** The types to offer: those that are stated, or else the one that the other keywords are for. */
export function typesOf(flat: Subschema[]): string[] {
  const isTold = ([, names]: (typeof TELLING)[number]) =>
    flat.some((part) => names.some((name) => part[name] !== undefined));
  const stated = statedTypes(flat);
  if (stated) return stated;
  const [told] = TELLING.find(isTold) ?? [];
  return told ? [told] : [];
}

/** Whether keywords for one type stand without `type`. They say nothing of the others, so those are valid. */
export const hasImpliedType = (flat: Subschema[]): boolean =>
  !statedTypes(flat) && typesOf(flat).length > 0 && flat.every((part) => !part.enum && part.const === undefined);

/** Any JSON value, with a control in which its type is picked. */
export const anyValue = (): Definition => noted(anything(), { type: 'any' });

export function either(shapes: Definition[]): Definition {
  const others = shapes.filter((shape) => shape !== null);
  const shape = others.length > 1 ? any(...others) : others[0];
  if (shape === undefined) return shapes.length ? null : anyValue();
  return others.length < shapes.length ? maybe(shape) : shape;
}
