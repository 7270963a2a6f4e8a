import { isRule } from '../engine/node.js';
import { isStandardSchema } from '../rules/foreign.js';
import { type Dict, isPlainObject } from '../values/shape.js';
import { isMarker } from './markers.js';

export const isPlainDict = (definition: unknown): definition is Dict =>
  isPlainObject(definition) && !isRule(definition) && !isStandardSchema(definition);

/** Merges the keys of `more` into entries. A key that is already there keeps its place. */
export function mergeEntries<K>(entries: Iterable<readonly [K, unknown]>, more: Dict): Map<K | string, unknown> {
  const merged = new Map<K | string, unknown>(entries);
  for (const [name, definition] of Object.entries(more)) merged.set(name, merge(merged.get(name), definition));
  return merged;
}

/** Merges a dict into a dict, through markers and sections. In every other case `more` wins, and is returned. */
export function merge(base: unknown, more: unknown): unknown {
  if (isMarker(more)) return { ...more, schema: merge(isMarker(base) ? base.schema : base, more.schema) };
  if (!isPlainDict(more)) return more;
  if (isMarker(base)) {
    const schema = merge(base.schema, more);
    return schema === more ? more : { ...base, schema };
  }
  if (isRule(base)) return base.extend?.(more as never) ?? more;
  return isPlainDict(base) ? Object.fromEntries(mergeEntries(Object.entries(base), more)) : more;
}
