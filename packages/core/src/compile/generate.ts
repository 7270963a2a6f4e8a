import type { UnionNode } from '../combinators/union.js';
import { type DictNode, isDictNode, type Key } from '../dict/key.js';
import { runKey } from '../dict/run-keys.js';
import { FAILED, MAX_DEPTH, type Node, type Run } from '../engine/node.js';
import { nest } from '../engine/report.js';
import { isDict } from '../values/shape.js';

/** Past this many keys, a switch over their names is slower than the ordinary lookup. */
const MAX_KEYS = 128;

/** The first half of `isDict` again, so that the engine learns the shape of this dict's input alone. */
const IS_DICT = '((typeof input === "object" && input !== null && input.constructor === Object) || isDict(input))';

const SHARED = { FAILED, nest, runKey, isDict, hasOwn: Object.prototype.hasOwnProperty };

/** Gives a value a name in the generated code. Only strings, quoted by JSON.stringify, are ever written out. */
type Constant = (value: unknown) => string;

/** Code that validates `variable` in place. A test that fails is run again through its rule, for the error. */
function check(node: Node, variable: string, constant: Constant): string {
  const step = (current: Node): string => {
    const { kind, test, run } = current;
    if (kind === 'all' || kind === 'maybe') {
      const steps = current.children?.map(step).join('\n');
      return kind === 'all' ? `${steps}` : `if (${variable} !== null) { ${steps} }`;
    }
    const call = `${variable} = ${constant(run)}(${variable}, context); if (${variable} === FAILED) break steps;`;
    // A string in the source is compared by address, where the rule's own test would compare its characters.
    const known =
      kind === 'literal' && typeof current.params.value === 'string'
        ? `${variable} !== ${JSON.stringify(current.params.value)} && `
        : '';
    return test ? `if (${known}!${constant(test)}(${variable})) { ${call} }` : call;
  };
  return `steps: { ${step(node)} }`;
}

function keyCode(key: Key, variable: string, constant: Constant): string {
  const note = 'failed = true; from = context.errors.length;';
  const ordinary = `${variable} = runKey(${constant(key)}, ${variable}, context); if (${variable} === FAILED) { ${note} }`;
  const isPlainDefault = !/^(undefined|object|function)$/.test(typeof key.fallback);
  const present = `${check(key.node, variable, constant)}
    if (${variable} === FAILED) { nest(context, from, ${JSON.stringify(key.name)}); ${note} }`;
  const code = isPlainDefault
    ? `if (${variable} === undefined) ${variable} = ${constant(key.fallback)}; ${present}`
    : `if (${variable} !== undefined) { ${present} }${key.required || key.fallback !== undefined ? ` else { ${ordinary} }` : ''}`;
  return key.options.secret ? ordinary : `if (failed && !context.limit) ${variable} = undefined; else { ${code} }`;
}

function dictCode({ keys, run, runRest }: DictNode, constant: Constant): string {
  const slots = keys.map((key, index) => ({ key, variable: `v${index}`, name: JSON.stringify(key.name) }));
  const kept = slots.filter(({ key }) => key.marker !== 'remove');
  const store = ({ variable, name }: (typeof slots)[number]) =>
    `if (${variable} !== undefined && ${variable} !== FAILED) output[${name}] = ${variable};`;
  return `
    if (!${IS_DICT} || context.depth >= ${MAX_DEPTH}) return ${constant(run)}(input, context);
    const start = context.errors.length;
    let ${slots.map(({ variable }) => `${variable}, `).join('')}others, output, from = start, failed = false;
    for (const name in input) {
      if (!hasOwn.call(input, name)) continue;
      switch (name) {
        ${slots.map(({ variable, name }) => `case ${name}: ${variable} = input[name]; break;`).join('\n')}
        default: (others ??= []).push(name);
      }
    }
    context.depth++;
    ${slots.map(({ key, variable }) => keyCode(key, variable, constant)).join('\n')}
    if (!failed${kept.map(({ variable }) => ` && ${variable} !== undefined`).join('')}) {
      output = { ${kept.map(({ variable, name }) => `${name}: ${variable}`).join(', ')} };
    } else {
      output = {};
      ${kept.map(store).join('\n')}
    }
    if (others) ${constant(runRest)}(others, input, output, context);
    if (!--context.depth) context.partial = output;
    return context.errors.length > start ? FAILED : output;`;
}

const listCode = ({ run }: Node, item: Node, constant: Constant) => `
  if (!Array.isArray(input) || context.depth >= ${MAX_DEPTH}) return ${constant(run)}(input, context);
  const output = input.length < 1e6 ? new Array(input.length) : [];
  let from = context.errors.length, failed = false;
  context.depth++;
  for (let index = 0; index < input.length; index++) {
    let value = input[index];
    ${check(item, 'value', constant)}
    if (value !== FAILED) output[index] = value;
    else {
      failed = true;
      if (nest(context, from, index)) break;
      from = context.errors.length;
    }
  }
  context.depth--;
  return failed ? FAILED : output;`;

function unionCode({ params, branches, run }: UnionNode, constant: Constant): string {
  const name = JSON.stringify(params.key);
  const cases = [...branches].map(
    ([tag, branch]) =>
      `case ${typeof tag === 'string' ? JSON.stringify(tag) : constant(tag)}: return ${constant(branch.run)}(input, context);`,
  );
  return `
    if (${IS_DICT} && ((Object.getPrototypeOf(input) === Object.prototype && !(${name} in Object.prototype)) || hasOwn.call(input, ${name})))
      switch (input[${name}]) { ${cases.join('\n')} }
    return ${constant(run)}(input, context);`;
}

function codeOf(node: Node, constant: Constant): string | undefined {
  if (isDictNode(node)) {
    // In an object literal, `__proto__` would set the prototype.
    const fits = !node.runKeys && node.keys.length <= MAX_KEYS && node.keys.every((key) => key.name !== '__proto__');
    return fits ? dictCode(node, constant) : undefined;
  }
  const [item, other] = node.kind === 'list' ? (node.children ?? []) : [];
  if (item && !other && item.kind !== 'removed') return listCode(node, item, constant);
  return node.kind === 'union' ? unionCode(node as UnionNode, constant) : undefined;
}

/** Gives a dict, list or union a generated walk. Any other node keeps its own, and calls generated children. */
export function optimize(node: Node): void {
  const constants = new Map<string, unknown>(Object.entries(SHARED));
  const code = codeOf(node, (value) => {
    const name = `c${constants.size}`;
    constants.set(name, value);
    return name;
  });
  if (!code) return;
  // Declared as const, so that the engine inlines the tests.
  const source = `"use strict"; const [${[...constants.keys()]}] = constants;
    return function generatedWalk(input, context) { ${code} };`;
  node.run = new Function('constants', source)([...constants.values()]) as Run;
}
