import { FAILED } from '../engine/context.js';
import { type CheckOptions, defineCheck, defineLeaf, type LeafRule } from '../engine/define.js';
import type { Choices } from '../engine/kinds.js';
import type { Rule } from '../engine/rule.js';
import type { Check, Convert } from '../types/rules.js';
import { previewAll } from '../values/preview.js';
import { isDict } from '../values/shape.js';

type Options = readonly unknown[] | ReadonlyMap<unknown, string> | Readonly<Record<string, string>>;

/** Options of type `any`, as in the state of an untyped flow, give `any`. */
type Choice<C> = 0 extends 1 & C
  ? C
  : C extends readonly (infer T)[]
    ? T
    : C extends ReadonlyMap<infer T, string>
      ? T
      : `${keyof C & (string | number)}`;

type Enum = Readonly<Record<string, string | number>>;

const SHORT_LIST = 8;

function membership(values: readonly unknown[]): (value: unknown) => boolean {
  if (values.length <= SHORT_LIST) return (value) => values.includes(value);
  const set = new Set(values);
  return (value) => set.has(value);
}

function readChoices(choices: Options): Choices {
  if (choices instanceof Map) return { values: [...choices.keys()], labels: [...choices.values()] };
  if (Array.isArray(choices)) return { values: [...choices] };
  return isDict(choices) ? { values: Object.keys(choices), labels: Object.values(choices) } : { values: [] };
}

const faultOf = (choices: unknown) =>
  !(choices instanceof Map || Array.isArray(choices) || isDict(choices)) &&
  'the options must be a list, a Map or { value: label }';

function defineChoice<R extends Rule = LeafRule>(
  kind: 'one_of' | 'enum_of',
  choices: Options,
  options?: CheckOptions,
): R {
  const params = readChoices(choices);
  return defineCheck({
    kind,
    params,
    fault: faultOf(choices),
    test: membership(params.values),
    describe: () => `must be one of ${previewAll(params.values)}`,
    message: options?.message,
  });
}

/** Accepts one of the values: a list, `{ value: label }`, or a Map where values are not strings. */
export const oneOf = <const C extends Options>(choices: C, options?: CheckOptions): Check<Choice<C>> =>
  defineChoice('one_of', choices, options);

/** Accepts a value that is none of the given ones. */
export function noneOf(values: readonly unknown[], options?: CheckOptions): Check<unknown> {
  const has = membership(values);
  return defineCheck({
    kind: 'none_of',
    params: { values },
    test: (value) => !has(value),
    describe: () => `must not be one of ${previewAll(values)}`,
    message: options?.message,
  });
}

/** Accepts a list of the given values. */
export function multiSelect<const C extends Options>(choices: C, options?: CheckOptions): Check<Choice<C>[]> {
  const params = readChoices(choices);
  const has = membership(params.values);
  return defineCheck({
    kind: 'multi_select',
    params,
    fault: faultOf(choices),
    // Unlike every(), findIndex() visits the holes of a sparse list.
    test: (value) => Array.isArray(value) && value.findIndex((item) => !has(item)) < 0,
    describe: () => `must be a list of ${previewAll(params.values)}`,
    message: options?.message,
  });
}

/** Accepts a member of an enum by its value (the default) or its name, and gives the member. */
export function enumOf<const E extends Enum, By extends 'value' | 'name' = 'value'>(
  members: E,
  options?: CheckOptions & { by?: By },
): Convert<By extends 'name' ? keyof E & string : E[keyof E], E[keyof E]> {
  // A numeric TypeScript enum also maps each value back to its name.
  const entries = Object.entries(members).filter(
    ([name, value]) => !(typeof members[value] === 'number' && String(members[value]) === name),
  );
  if (options?.by !== 'name') {
    const labels = new Map(entries.map(([name, value]) => [value, typeof value === 'string' ? value : name]));
    return defineChoice('enum_of', labels, options);
  }
  const names = entries.map(([name]) => name);
  const { run, message }: LeafRule = defineChoice('enum_of', names, options);
  return defineLeaf({
    kind: 'enum_name',
    params: { values: names },
    message,
    run: (name, context) => (run(name, context) === FAILED ? FAILED : members[name as string]),
  });
}
