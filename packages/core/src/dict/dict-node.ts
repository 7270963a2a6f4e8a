import { bind } from '../engine/bind.js';
import { type Context, FAILED, MAX_DEPTH, type Node, type Scope } from '../engine/node.js';
import { fail, failTooDeep, nest } from '../engine/report.js';
import { dictType } from '../rules/primitives.js';
import { type Dict, getOwn, isDict, setOwn } from '../values/shape.js';
import type { DictNode, Key, MatchPattern, Relate } from './key.js';
import { isMarker } from './markers.js';
import { relatedKeys, runKey } from './run-keys.js';
import { suggest } from './suggest.js';

const { hasOwnProperty: hasOwn } = Object.prototype;

/** As in voluptuous, a `remove` key whose value does not fit is no error where extra keys are none. */
const lenient = (node: Node): Node => ({
  kind: 'lenient',
  params: {},
  children: [node],
  run(value, context) {
    const from = context.errors.length;
    const result = node.run(value, context);
    if (result !== FAILED || !context.limit) return result;
    context.errors.length = from;
    return value;
  },
});

function bindKey(name: string, definition: unknown, scope: Scope): Key {
  const marker = isMarker(definition) ? definition : undefined;
  const options = marker?.params ?? {};
  const node = bind(marker ? marker.schema : definition, { ...scope, rules: undefined, path: [...scope.path, name] });
  return {
    name,
    node: marker?.kind === 'remove' && (scope.extra ?? 'prevent') !== 'prevent' ? lenient(node) : node,
    required: !scope.partial && (marker ? marker.kind === 'required' : !!scope.required),
    marker: marker?.kind ?? '',
    group: options.group,
    options,
    fallback: scope.partial ? undefined : options.default,
  };
}

/** The node of a dict with these fixed keys, in this order. */
export function dictNode(
  entries: readonly (readonly [string, unknown])[],
  scope: Scope,
  matchPattern?: MatchPattern,
): DictNode {
  const { extra = 'prevent', rules = [] } = scope;
  const keys = entries.map(([name, definition]) => bindKey(name, definition, scope));
  const names = keys.map((key) => key.name);
  const indexes = new Map(names.map((name, index) => [name, index]));
  const relates = new Set<Relate>();
  for (const [, definition] of entries) if (isMarker(definition) && definition.relate) relates.add(definition.relate);
  for (const rule of rules) relates.add(rule.relate);
  const isSimple = !relates.size && keys.every(({ options }) => (options.visible ?? options.sameAs) === undefined);

  const runKeys: DictNode['runKeys'] = isSimple
    ? (values, context) => {
        for (let index = 0; index < keys.length; index++) {
          values[index] = context.limit ? runKey(keys[index] as Key, values[index], context) : undefined;
        }
      }
    : relatedKeys(keys, indexes, [...relates], scope);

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
      if (!hasOwn.call(input, name)) continue;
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
    runKeys(values, context);
    const output: Dict = {};
    for (let index = 0; index < keys.length; index++) {
      const value = values[index];
      const key = keys[index] as Key;
      if (value !== undefined && value !== FAILED && key.marker !== 'remove') setOwn(output, key.name, value);
    }
    if (others) runRest(others, input, output, context);
    if (!--context.depth) context.partial = output;
    return context.errors.length > from ? FAILED : output;
  };

  return {
    kind: 'dict',
    params: { partial: scope.partial, required: scope.required },
    run,
    keys,
    extra,
    rules,
    isSimple,
    runKeys,
    runRest,
  };
}
