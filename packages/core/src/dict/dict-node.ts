import { bindAt, innerScope } from '../engine/bind.js';
import { type Context, FAILED, MAX_DEPTH, type Scope } from '../engine/node.js';
import { fail, failTooDeep, nest } from '../engine/report.js';
import { dictType } from '../rules/primitives.js';
import { type Dict, getOwn, isDict, setOwn } from '../values/shape.js';
import type { DictNode, Key, MatchPattern, Relate } from './key.js';
import { isMarker, type MarkerRule } from './markers.js';
import { relatedKeys, runKey } from './run-keys.js';
import { suggest } from './suggest.js';

const NO_OPTIONS = {};

/** The node of a dict with these fixed keys, in this order. */
export function dictNode(
  entries: readonly (readonly [string, unknown])[],
  scope: Scope,
  source?: unknown,
  matchPattern?: MatchPattern,
): DictNode {
  const { extra = 'prevent', rules = [], partial, required } = scope;
  const inner = innerScope(scope, partial);
  const indexes = new Map<string, number>();
  const relates: Relate[] = [];
  let isRelated = rules.length > 0;
  const keys = entries.map(([name, definition], index): Key => {
    const marker = isMarker(definition) ? definition : undefined;
    const options: MarkerRule['params'] = marker?.params ?? NO_OPTIONS;
    const node = bindAt(name, marker ? (marker.asValue?.(marker.schema, scope) ?? marker.schema) : definition, inner);
    indexes.set(name, index);
    if (marker?.relate) relates.push(marker.relate);
    isRelated ||= (marker?.relate ?? options.visible ?? options.sameAs) !== undefined;
    return {
      name,
      node,
      test: name === '__proto__' || marker?.asValue ? undefined : node.test,
      required: !partial && (marker?.kind ? marker.kind === 'required' : !!required),
      marker: marker?.kind ?? '',
      group: options.group,
      options,
      fallback: partial ? undefined : options.default,
    };
  });
  const names = keys.map((key) => key.name);
  const runKeys = isRelated ? relatedKeys(keys, indexes, [...new Set(relates), ...rules], scope) : undefined;

  const runRest: DictNode['runRest'] = (others, input, output, context) => {
    let absent: string[] | undefined;
    for (const name of others) {
      const from = context.errors.length;
      if (from >= context.limit) return;
      const value = input[name];
      if (value !== undefined && !matchPattern?.(name, value, output, context)) {
        if (extra === 'allow') setOwn(output, name, value);
        if (extra === 'prevent') {
          absent ??= names.filter((known) => getOwn(input, known) === undefined);
          const suggestion = suggest(name, absent);
          const hint = suggestion ? `; did you mean "${suggestion}"?` : '';
          fail(context, 'extra_key', suggestion ? { suggestion } : {}, `is not a known key${hint}`);
        }
      }
      if (context.errors.length > from) nest(context, from, name);
    }
  };

  const run = (input: unknown, context: Context) => {
    if (!isDict(input)) return dictType.run(input, context);
    if (context.depth >= MAX_DEPTH) return failTooDeep(context);
    const from = context.errors.length;
    const values: unknown[] = new Array(keys.length);
    let others: string[] | undefined;
    let next = 0;
    // Engines make for-in with this guard much faster than a lookup by name, and keys mostly come in order.
    for (const name in input) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only this spelling is optimized away inside for-in
      if (!Object.prototype.hasOwnProperty.call(input, name)) continue;
      const index = names[next] === name ? next : indexes.get(name);
      if (index === undefined) {
        others ??= [];
        others.push(name);
      } else {
        values[index] = input[name];
        next = index + 1 < names.length ? index + 1 : 0;
      }
    }
    context.depth++;
    runKeys?.(values, context);
    const output: Dict = {};
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as Key;
      const { test, name } = key;
      const given = values[index];
      if (test && given !== undefined && !runKeys && context.limit && test(given)) output[name] = given;
      else {
        const value = runKeys ? given : runKey(key, given, context);
        if (value !== undefined && value !== FAILED && key.marker !== 'remove') setOwn(output, name, value);
      }
    }
    if (others) runRest(others, input, output, context);
    if (!--context.depth) context.partial = output;
    return context.errors.length > from ? FAILED : output;
  };

  return { kind: 'dict', params: { partial, required }, source, run, keys, extra, rules, runKeys, runRest };
}
