import type { Run } from '../engine/context.js';
import { MAX_DEPTH } from '../engine/limits.js';
import type { DictNode, Key, Node, UnionNode } from '../engine/node.js';
import { isDictNode } from '../engine/traits.js';
import { isPlainDefault } from '../values/fresh.js';
import {
  type Constant,
  fails,
  isObjectLiteral,
  isPlainWalk,
  itemOf,
  literalOf,
  slotsOf,
  toFunction,
} from './source.js';

/** So many keys may a dict have that is written into its parent. */
const FEW = 8;

const IS_DICT = `(${isObjectLiteral('input')} || isDict(input))`;

/** Whether a container holds only values that a test settles, so that nothing in it looks at the depth. */
const isFlat = (node: Node): boolean =>
  isDictNode(node) ? !node.patterns && node.keys.every((key) => key.node.test) : !!itemOf(node)?.test;

/** Code that validates `variable` in place. A failed test that cannot report by itself is run again through its rule. */
function check(node: Node, variable: string, constant: Constant): string {
  const label = constant();
  const stop = `if (${variable} === FAILED) break ${label};`;
  const step = (current: Node): string => {
    const { test, run, report } = current;
    if (current.kind === 'all') return current.children.map(step).join('\n');
    if (current.kind === 'maybe') return `if (${variable} !== null) { ${step(current.children[0])} }`;
    const inPlace = isFlat(current) && !(isDictNode(current) && current.keys.length > FEW) && walkOf(current, constant);
    if (inPlace) return `{ const input = ${variable}; let output; ${inPlace} ${variable} = output; } ${stop}`;
    const outcome = report ? `${constant(report)}(context)` : `${constant(run)}(${variable}, context)`;
    const call = `${variable} = ${outcome}; ${stop}`;
    return test ? `if (${fails(current, variable, constant)}) { ${call} }` : call;
  };
  return `${label}: { ${step(node)} }`;
}

function keyCode(key: Key, variable: string, constant: Constant): string {
  const note = 'failed = true; from = context.errors.length;';
  const ordinary = `${variable} = runKey(${constant(key)}, ${variable}, context); if (${variable} === FAILED) { ${note} }`;
  if (key.options.secret) return ordinary;
  const present = `${check(key.node, variable, constant)}
    if (${variable} === FAILED) { nest(context, from, ${JSON.stringify(key.name)}); ${note} }`;
  const absent = key.required || key.fallback !== undefined ? ordinary : '';
  const code = isPlainDefault(key.fallback)
    ? `if (${variable} === undefined) ${variable} = ${constant(key.fallback)}; ${present}`
    : `if (${variable} !== undefined) { ${present} } else { ${absent} }`;
  return `if (failed && !context.limit) ${variable} = undefined; else { ${code} }`;
}

const deeper = (node: Node, code: string) => (isFlat(node) ? code : `context.depth++; ${code} context.depth--;`);

function dictCode(node: DictNode, constant: Constant): string {
  const { slots, kept } = slotsOf(node, constant);
  const keysAndRest = `
    ${slots.map(({ key, variable }) => keyCode(key, variable, constant)).join('\n')}
    if (!failed${kept.map(({ variable }) => ` && ${variable} !== undefined`).join('')}) {
      output = { ${kept.map(({ variable, name }) => `${name}: ${variable}`).join(', ')} };
    } else {
      output = {};
      ${kept.map(({ variable, name }) => `if (${variable} !== undefined && ${variable} !== FAILED) output[${name}] = ${variable};`).join('\n')}
    }
    if (others) {
      ${constant(node.runRest)}(others, input, output, context);
      failed ||= context.errors.length > from;
    }`;
  return `if (!${IS_DICT} || context.depth >= ${MAX_DEPTH}) output = ${constant(node.run)}(input, context); else {
    let ${slots.map(({ variable }) => `${variable}, `).join('')}others, from = context.errors.length, failed = false;
    for (const name in input) {
      if (!hasOwn.call(input, name)) continue;
      switch (name) {
        ${slots.map(({ variable, name }) => `case ${name}: ${variable} = input[${name}]; break;`).join('\n')}
        default: (others ??= []).push(name);
      }
    }
    ${deeper(node, keysAndRest)}
    if (!context.depth) context.partial = output;
    if (failed) output = FAILED;
  }`;
}

function listCode(node: Node, item: Node, constant: Constant): string {
  const variable = `v${constant()}`;
  const loop = `for (let index = 0; index < input.length; index++) {
    let ${variable} = input[index];
    ${check(item, variable, constant)}
    if (${variable} !== FAILED) output[index] = ${variable};
    else {
      failed = true;
      if (nest(context, from, index)) break;
      from = context.errors.length;
    }
  }`;
  return `if (!Array.isArray(input) || context.depth >= ${MAX_DEPTH}) output = ${constant(node.run)}(input, context); else {
    let from = context.errors.length, failed = false;
    output = new Array(input.length);
    ${deeper(node, loop)}
    if (failed) output = FAILED;
  }`;
}

function unionCode({ params, branches, run }: UnionNode, constant: Constant): string {
  const name = JSON.stringify(params.key);
  const cases = [...branches].map(
    ([tag, branch]) => `case ${literalOf(tag, constant)}: return ${constant(branch.run)}(input, context);`,
  );
  // The engine can settle the first way of knowing that the key is not inherited while it compiles.
  const isOwn = `(Object.getPrototypeOf(input) === Object.prototype && !(${name} in Object.prototype)) || hasOwn.call(input, ${name})`;
  return `if (${IS_DICT} && (${isOwn})) switch (input[${name}]) { ${cases.join('\n')} }
    output = ${constant(run)}(input, context);`;
}

/** Code that validates `input` into `output`, for the nodes that are worth it. */
function walkOf(node: Node, constant: Constant): string | undefined {
  if (isDictNode(node)) return isPlainWalk(node) ? dictCode(node, constant) : undefined;
  if (node.kind === 'union') return unionCode(node, constant);
  const item = itemOf(node);
  return item ? listCode(node, item, constant) : undefined;
}

/** Gives a dict, list or union a generated walk. Any other node keeps its own, and calls generated children. */
export function optimize(node: Node): void {
  const walk = toFunction<Run>((constant) => {
    const code = walkOf(node, constant);
    return code && `function generatedWalk(input, context) { let output; ${code} return output; }`;
  });
  if (walk) node.run = walk;
}
