import { bindEach } from '../engine/bind.js';
import { FAILED } from '../engine/context.js';
import { type CheckOptions, defineComposite, refuse } from '../engine/define.js';
import type { Node } from '../engine/node.js';
import { fail, nest } from '../engine/report.js';
import { dictType } from '../rules/primitives.js';
import type { Definition, Union } from '../types/rules.js';
import { previewAll } from '../values/preview.js';
import { getOwn, isDict } from '../values/shape.js';
import { tagOf, valuesOf } from './tags.js';

/** Picks one of several dicts by the literal that each has at `key`, and validates by that one alone. */
export const union = <const K extends string, const D extends readonly Definition[]>(
  key: K,
  definitions: D,
  { message }: CheckOptions = {},
): Union<K, D[number]> =>
  defineComposite('union', { key }, (scope) => {
    refuse(!definitions.length && 'union() needs a branch', scope);
    // A PATCH cannot change half a branch, so it replaces a union whole.
    const children = bindEach(definitions, { ...scope, partial: false });
    const branches = new Map<unknown, Node>();
    for (const [index, child] of children.entries()) {
      const tag = tagOf(child, key);
      const values = tag ? valuesOf(tag.node) : [];
      refuse(!values.length && `branch ${index} of the union has no literal at "${key}"`, scope);
      for (const value of tag?.fallback === undefined ? values : [...values, undefined]) {
        refuse(
          branches.has(value) && `two branches of the union have ${JSON.stringify(value) ?? 'a default'} at "${key}"`,
          scope,
        );
        branches.set(value, child);
      }
    }
    const values = [...branches.keys()].filter((value) => value !== undefined);
    return {
      children,
      branches,
      message,
      run(value, context) {
        if (!isDict(value)) return dictType.run(value, context);
        const tag = getOwn(value, key);
        const branch = branches.get(tag);
        if (branch) return branch.run(value, context);
        const from = context.errors.length;
        if (tag === undefined) fail(context, 'required', {}, 'is required', message);
        else fail(context, 'union', { values }, `must be one of ${previewAll(values)}`, message);
        nest(context, from, key);
        return FAILED;
      },
    };
  });
