import { keysOf, unwrap } from '../combinators/tags.js';
import { bind, bindAt, innerScope } from '../engine/bind.js';
import { FAILED } from '../engine/context.js';
import { defineComposite, refuse } from '../engine/define.js';
import type { Node } from '../engine/node.js';
import { fail } from '../engine/report.js';
import type { Rule, Scope } from '../engine/rule.js';
import { isDictNode } from '../engine/traits.js';
import type { Definition, DictDefinition, Entries, RecordOf, Section } from '../types/rules.js';
import { setOwn } from '../values/set-own.js';
import type { Dict } from '../values/shape.js';
import type { MatchPattern } from './dict-node.js';
import { dictNode } from './dict-node.js';
import { merge, mergeEntries } from './extend.js';

type Entry = readonly [key: Definition, value: Definition];
type AnyEntry = readonly [key: unknown, value: unknown];

const matcher =
  (patterns: readonly (readonly [Node, Node])[], fixed: ReadonlySet<string>, scope: Scope): MatchPattern =>
  (name, value, output, context) => {
    const from = context.errors.length;
    for (const [keyNode, valueNode] of patterns) {
      const key = keyNode.run(name, context);
      if (key === FAILED) continue;
      context.errors.length = from;
      const converted = String(key);
      if (fixed.has(converted) || Object.hasOwn(output, converted)) {
        fail(context, 'key', { reason: 'unique' }, 'the key is the same as another once converted');
      } else {
        const result = valueNode.run(value, context);
        if (result !== FAILED && result !== undefined) setOwn(output, converted, result);
      }
      return true;
    }
    const [cause] = context.errors.splice(from);
    if (!cause || (scope.extra ?? 'prevent') !== 'prevent') return false;
    const { code, params, message } = cause;
    fail(context, 'key', { ...params, reason: code }, params.custom ? message : `the key ${message}`);
    return true;
  };

function defineDict<R extends Rule>(entries: readonly AnyEntry[]): R {
  const rule: R = defineComposite('dict', {}, (scope) => {
    const fixed = entries.filter((entry): entry is [string, unknown] => typeof entry[0] === 'string');
    const names = new Set(fixed.map(([name]) => name));
    refuse(names.size < fixed.length && 'dict() has the same key twice', scope);
    const inner = innerScope(scope);
    const patterns = entries
      .filter(([key]) => typeof key !== 'string')
      .map(([key, value]) => {
        refuse(typeof key === 'number' && `keys are strings; write "${key}"`, scope);
        return [bindAt('*', key, inner), bindAt('*', value, inner)] as const;
      });
    if (!patterns.length) return dictNode(fixed, scope);
    return { ...dictNode(fixed, scope, undefined, matcher(patterns, names, scope)), patterns };
  });
  return Object.assign(rule, { extend: (more: Dict) => defineDict([...mergeEntries(entries, more)]) });
}

/**
 * A dict from `[key, schema]` pairs. It keeps the order of keys such as `"10"` and `"2"`, and takes a schema
 * as a key, which then stands for every other key that it accepts.
 */
export const dict = <const E extends readonly Entry[]>(entries: E): Entries<E> => defineDict(entries);

/** A dict whose keys and values each fit one schema. */
export const record = <const K extends Definition, const V extends Definition>(key: K, value: V): RecordOf<K, V> =>
  defineDict([[key, value]]);

/** A nested dict that a form can fold away. */
export function section<const D extends DictDefinition | Entries>(
  definition: D,
  options: { collapsed?: boolean } = {},
): Section<D> {
  const rule: Section<D> = defineComposite('section', options, (scope) => {
    const node = bind(definition, scope);
    refuse(!isDictNode(unwrap(node)) && !keysOf(node).length && 'section() takes a dict', scope);
    return { children: [node], run: node.run };
  });
  return Object.assign(rule, {
    extend: (more: Dict) => section(merge(definition, more) as D, options),
    extending(base: unknown) {
      const merged = merge(base, definition);
      return merged === definition ? rule : section(merged as D, options);
    },
  });
}
