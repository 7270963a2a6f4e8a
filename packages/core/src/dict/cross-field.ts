import { FAILED } from '../engine/context.js';
import type { CheckOptions } from '../engine/define.js';
import type { CrossRule } from '../engine/node.js';
import { fail, nest } from '../engine/report.js';
import { callUser } from '../rules/functions.js';
import { previewAll } from '../values/preview.js';
import { concealSecret } from './conceal.js';
import type { DictRule, Relate } from './relation.js';

type Name<T> = keyof T & string;

interface RuleOptions<At> extends CheckOptions {
  /** The key that gets the error; without one, the dict does. */
  at?: At;
}

/**
 * A rule across keys. It runs as soon as those keys are valid, whatever else failed, and refuses by
 * returning `false` or throwing `Invalid`.
 *
 * @example rule(['start', 'end'], ({ start, end }) => start <= end, { at: 'end', message: 'Ends before it starts' })
 */
export const rule = <T, const K extends Name<T>>(
  names: readonly K[],
  test: (values: Pick<T, K>) => unknown,
  { at, message }: RuleOptions<NoInfer<Name<T>>> = {},
): DictRule<T, K> => {
  const relate: Relate = (keys, indexOf, isPartial) => {
    const indexes = names.map(indexOf);
    const secrets = [...indexes, ...(at === undefined ? [] : [indexOf(at)])].filter(
      (index) => keys[index]?.options.secret,
    );
    return ({ values, hidden }, context) => {
      // A hidden key is absent by design, and so is one that a PATCH leaves out: the rule has nothing to compare.
      const isMissing = (index: number) => hidden[index] || (isPartial && values[index] === undefined);
      if (indexes.some((index) => values[index] === FAILED || isMissing(index))) return;
      const from = context.errors.length;
      const picked = Object.fromEntries(names.map((name) => [name, values[indexOf(name)]]));
      if (callUser(test, picked as Pick<T, K>, context) === false) {
        fail(context, 'rule', { keys: names }, `${previewAll(names)} do not fit together`, message);
      }
      for (const index of secrets) concealSecret(context.errors.slice(from), values[index]);
      if (at !== undefined) nest(context, from, at);
    };
  };
  return Object.assign(relate, { kind: 'rule' as const, keys: names, at });
};

const defineCount = <K extends string>(
  kind: Exclude<CrossRule['kind'], 'rule'>,
  names: readonly K[],
  most: number,
  message?: string,
): DictRule<unknown, K> => {
  const relate: Relate = (_, indexOf, isPartial) => {
    const indexes = names.map(indexOf);
    const text = `needs ${kind.replaceAll('_', ' ')} of ${previewAll(names)}`;
    return ({ values, hidden }, context) => {
      const count = indexes.filter((index) => values[index] !== undefined).length;
      const mayBeEmpty = isPartial || indexes.every((index) => hidden[index]);
      if (count > most || (count === 0 && !mayBeEmpty)) fail(context, kind, { keys: names }, text, message);
    };
  };
  return Object.assign(relate, { kind, keys: names, message });
};

/** A rule that at least one of the keys has a value. */
export const atLeastOne = <const K extends string>(keys: readonly K[], options?: CheckOptions): DictRule<unknown, K> =>
  defineCount('at_least_one', keys, keys.length, options?.message);

/** A rule that exactly one of the keys has a value. */
export const exactlyOne = <const K extends string>(keys: readonly K[], options?: CheckOptions): DictRule<unknown, K> =>
  defineCount('exactly_one', keys, 1, options?.message);
