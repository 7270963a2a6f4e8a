import { FAILED } from '../engine/context.js';
import { refuse } from '../engine/define.js';
import type { DictNode, Key } from '../engine/node.js';
import { fail, nest } from '../engine/report.js';
import type { Scope } from '../engine/rule.js';
import { SchemaError } from '../errors/invalid.js';
import { isEqual } from '../values/equality.js';
import { fieldsOf, holds } from './condition.js';
import type { Relate } from './relation.js';
import { runKey } from './run-key.js';

/** Makes the pass over keys that depend on each other through `visible`, `sameAs`, groups or rules. */
export function relatedKeys(
  keys: readonly Key[],
  indexes: ReadonlyMap<string, number>,
  relates: readonly Relate[],
  scope: Scope,
): NonNullable<DictNode['runKeys']> {
  const indexOf = (name: string | undefined, path = scope.path) => {
    if (name === undefined) throw new SchemaError('malformed condition', path);
    const index = indexes.get(name);
    if (index === undefined) throw new SchemaError(`no key is named "${name}"`, path);
    return index;
  };

  // A key comes after those that its condition reads.
  const order = new Map<number, number[]>();
  const visit = (index: number, trail: number[]) => {
    if (order.has(index)) return;
    const key = keys[index] as Key;
    const { name, options } = key;
    const path = [...scope.path, name];
    refuse(trail.includes(index) && 'its condition depends on itself', { path });
    // A key that must equal a secret is one too.
    if (options.sameAs !== undefined && keys[indexOf(options.sameAs, path)]?.options.secret)
      key.options = { ...options, secret: true };
    const controllers = fieldsOf(options.visible ?? true).map((field) => indexOf(field, path));
    for (const controller of controllers) visit(controller, [...trail, index]);
    order.set(index, controllers);
  };
  for (const index of keys.keys()) visit(index, []);
  const relations = relates.map((relate) => relate(keys, indexOf, scope.partial));

  return (given, context) => {
    const values: unknown[] = [];
    const hidden: boolean[] = [];
    // A value that did not pass still decides what is shown, as it was given.
    const read = (name: string) => {
      const index = indexOf(name);
      return values[index] === FAILED ? given[index] : values[index];
    };
    for (const [index, controllers] of order) {
      const key = keys[index] as Key;
      // A PATCH that leaves a controlling key out does not say that this one is hidden.
      const isUnknown = scope.partial && controllers.some((other) => !hidden[other] && given[other] === undefined);
      hidden[index] = !isUnknown && !holds(key.options.visible ?? true, read);
      if (hidden[index]) given[index] = undefined;
      values[index] = hidden[index] ? undefined : runKey(key, given[index], context);
    }
    keys.forEach(({ name, options: { sameAs, message, secret } }, index) => {
      if (sameAs === undefined || hidden[index]) return;
      const other = values[indexOf(sameAs)];
      if (other === FAILED || values[index] === FAILED || isEqual(values[index], other)) return;
      const from = context.errors.length;
      const params = secret ? { key: sameAs, secret } : { key: sameAs };
      values[index] = fail(context, 'same_as', params, `must be the same as "${sameAs}"`, message);
      nest(context, from, name);
    });
    if (context.limit) for (const relation of relations) relation({ given, values, hidden }, context);
    return values;
  };
}
