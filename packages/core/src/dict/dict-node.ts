// biome-ignore lint/suspicious/noImportCycles: a dict binds its values, which may be dicts
import { bindAt, innerScope } from '../engine/bind.js';
import { type Context, FAILED } from '../engine/context.js';
import { MAX_DEPTH } from '../engine/limits.js';
import type { DictNode, Key } from '../engine/node.js';
import { fail, failTooDeep, nest } from '../engine/report.js';
import type { Scope } from '../engine/rule.js';
import { SchemaError } from '../errors/invalid.js';
import { dictType } from '../rules/primitives.js';
import { isFraction } from '../values/fraction.js';
import { isPlainDefault } from '../values/fresh.js';
import { setOwn } from '../values/set-own.js';
import { type Dict, getOwn, isDict } from '../values/shape.js';
import { isMarker, type MarkerRule } from './markers.js';
import { relatedKeys } from './related-keys.js';
import type { Relate } from './relation.js';
import { runKey } from './run-key.js';
import { suggest } from './suggest.js';

/** Handles a key that is not fixed. Returns false to leave it to the `extra` setting. */
export type MatchPattern = (name: string, value: unknown, output: Dict, context: Context) => boolean;

const keep = (output: Dict, key: Key, value: unknown) => {
  if (value !== undefined && value !== FAILED && key.marker !== 'remove') setOwn(output, key.name, value);
};

/** A value that passes its key's test goes straight to the output. */
const settle = (output: Dict, key: Key, given: unknown, context: Context) => {
  if (given !== undefined && context.limit && key.test?.(given)) output[key.name] = given;
  else keep(output, key, runKey(key, given, context));
};

/** What stands for a key that is absent, where that takes no copy and no call. */
const plainDefaultOf = ({ fallback }: Key) => (isPlainDefault(fallback) ? fallback : undefined);

/** The node of a dict with these fixed keys, in this order. */
export const dictNode = (
  entries: readonly (readonly [string, unknown])[],
  scope: Scope,
  source?: unknown,
  matchPattern?: MatchPattern,
): DictNode => {
  const { extra = 'prevent', rules = [], partial, required } = scope;
  const inner = innerScope(scope, partial);
  const indexes = new Map<string, number>();
  const relates: Relate[] = [];
  let isRelated = !!rules.length;
  const keys = entries.map(([name, definition], index): Key => {
    const marker: Partial<MarkerRule> = isMarker(definition) ? definition : { schema: definition };
    const { kind = '', params: options = {}, schema, relate, asValue } = marker;
    if (options.width !== undefined && !isFraction(options.width)) {
      throw new SchemaError('width must be a number above 0 and at most 1', [...scope.path, name]);
    }
    const node = bindAt(name, asValue?.(schema, scope) ?? schema, inner);
    indexes.set(name, index);
    if (relate) relates.push(relate);
    isRelated ||= (relate ?? options.visible ?? options.sameAs) !== undefined;
    return {
      name,
      node,
      test: name === '__proto__' || asValue ? undefined : node.test,
      required: !partial && (kind ? kind === 'required' : !!required),
      marker: kind,
      options,
      fallback: partial ? undefined : options.default,
    };
  });
  const runKeys = isRelated ? relatedKeys(keys, indexes, [...new Set(relates), ...rules], scope) : undefined;

  const runRest: DictNode['runRest'] = (others, input, output, context) => {
    let absent: Key[] | undefined;
    for (const name of others) {
      const from = context.errors.length;
      if (from >= context.limit) return;
      const value = input[name];
      if (value !== undefined && !matchPattern?.(name, value, output, context)) {
        if (extra === 'allow') setOwn(output, name, value);
        if (extra === 'prevent') {
          absent ??= keys.filter((key) => getOwn(input, key.name) === undefined);
          const suggestion = suggest(name, absent);
          const hint = suggestion ? `; did you mean "${suggestion}"?` : '';
          fail(context, 'extra_key', suggestion ? { suggestion } : {}, `is not a known key${hint}`);
        }
      }
      nest(context, from, name);
    }
  };

  const run = (input: unknown, context: Context) => {
    if (!isDict(input)) return dictType.run(input, context);
    if (context.depth >= MAX_DEPTH) return failTooDeep(context);
    const from = context.errors.length;
    const output: Dict = {};
    let waiting: unknown[] | undefined;
    let others: string[] | undefined;
    let next = 0;
    let guess = 0;
    context.depth++;
    // Keys mostly come in the schema's order, and are then settled as they are read. Any other waits for its turn.
    for (const name in input) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: only this spelling is optimized away inside for-in
      if (!Object.prototype.hasOwnProperty.call(input, name)) continue;
      const index = guess < keys.length && (keys[guess] as Key).name === name ? guess : indexes.get(name);
      if (index === undefined) {
        others ??= [];
        others.push(name);
        continue;
      }
      guess = index + 1;
      if (index === next && !runKeys) settle(output, keys[next++] as Key, input[name], context);
      else {
        waiting ??= new Array(keys.length);
        waiting[index] = input[name];
      }
    }
    const results = runKeys?.(waiting ?? [], context);
    for (; next < keys.length; next++) {
      const key = keys[next] as Key;
      const given = waiting?.[next];
      if (results) keep(output, key, results[next]);
      else settle(output, key, given === undefined ? plainDefaultOf(key) : given, context);
    }
    if (others) runRest(others, input, output, context);
    context.depth--;
    if (context.depth === 0) context.partial = output;
    return context.errors.length > from ? FAILED : output;
  };

  return { kind: 'dict', params: { partial, required }, source, run, keys, extra, rules, runKeys, runRest };
};
