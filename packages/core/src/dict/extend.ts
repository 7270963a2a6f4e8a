import { isRule } from '../engine/rule.js';
import { isStandardSchema } from '../rules/standard.js';
import { type Dict, isPlainObject } from '../values/shape.js';
import { defineMarker, isMarker } from './markers.js';

export const isPlainDict = (definition: unknown): definition is Dict =>
  isPlainObject(definition) && !isRule(definition) && !isStandardSchema(definition);

/** Merges the keys of `more` into entries. A key that is already there keeps its place. */
export function mergeEntries<K>(entries: Iterable<readonly [K, unknown]>, more: Dict): Map<K | string, unknown> {
  const merged = new Map<K | string, unknown>(entries);
  for (const [name, definition] of Object.entries(more)) merged.set(name, merge(merged.get(name), definition));
  return merged;
}

/** Merges a dict into a dict, through markers and the rules that hold one. In every other case `more` wins. */
export function merge(base: unknown, more: unknown): unknown {
  if (isMarker(base)) {
    const schema = merge(base.schema, isMarker(more) ? more.schema : more);
    // A secret stays one, unless the extension says otherwise.
    const { secret } = base.params;
    if (isMarker(more)) return { ...more, schema, params: { secret, ...more.params } };
    if (schema !== more) return { ...base, schema };
    return secret ? defineMarker('', more, { secret }) : more;
  }
  if (isMarker(more)) return { ...more, schema: merge(base, more.schema) };
  if (isRule(more)) return more.extending?.(base) ?? more;
  if (!isPlainDict(more)) return more;
  if (isRule(base)) return base.extend?.(more as never) ?? more;
  return isPlainDict(base) ? Object.fromEntries(mergeEntries(Object.entries(base), more)) : more;
}
