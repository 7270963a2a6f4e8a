import type { UnionNode } from '../combinators/union.js';
import { type DictNode, isDictNode, type Key } from '../dict/key.js';
import { runKey } from '../dict/run-key.js';
import { FAILED, MAX_DEPTH, type Node, type Run } from '../engine/node.js';
import { nest } from '../engine/report.js';
import { isDict } from '../values/shape.js';

/** Past this many keys, a switch over their names is slower than the ordinary lookup. */
const MAX_KEYS = 128;
/** So many choices are compared in place, and so many keys may a dict have that is written into its parent. */
const FEW = 8;

const SHARED = { FAILED, nest, runKey, isDict, hasOwn: Object.prototype.hasOwnProperty };

/** The first half of `isDict` again, so that the engine learns the shape of this dict's input alone. */
const IS_DICT = '((typeof input === "object" && input !== null && input.constructor === Object) || isDict(input))';

/** Gives a new name, which stands for the value if there is one. Only strings, quoted by JSON.stringify, are ever written out. */
type Constant = (value?: unknown) => string;

/** The one item of a list that has no alternatives. */
function itemOf({ kind, children }: Node): Node | undefined {
  return kind === 'list' && children?.length === 1 && children[0]?.kind !== 'removed' ? children[0] : undefined;
}

/** Whether a container holds only values that a test settles, so that nothing in it looks at the depth. */
const isFlat = (node: Node): boolean =>
  isDictNode(node)
    ? !node.patterns && node.keys.every((key) => key.node.test)
    : node.kind === 'list' && !!itemOf(node)?.test;

/** The first few strings that a literal or a choice is sure to accept. */
function knownStrings({ kind, params }: Node): unknown[] {
  const values = kind === 'literal' ? [params.value] : kind === 'one_of' ? (params.values as unknown[]) : [];
  return values.slice(0, FEW).filter((value) => typeof value === 'string');
}

/** Code that validates `variable` in place. A test that fails is run again through its rule, for the error. */
function check(node: Node, variable: string, constant: Constant): string {
  const label = constant();
  const stop = `if (${variable} === FAILED) break ${label};`;
  const step = (current: Node): string => {
    const { kind, test, run } = current;
    if (kind === 'all' || kind === 'maybe') {
      const steps = current.children?.map(step).join('\n');
      return kind === 'all' ? `${steps}` : `if (${variable} !== null) { ${steps} }`;
    }
    const inPlace = isFlat(current) && !(isDictNode(current) && current.keys.length > FEW) && walkOf(current, constant);
    if (inPlace) return `{ const input = ${variable}; let output; ${inPlace} ${variable} = output; } ${stop}`;
    const call = `${variable} = ${constant(run)}(${variable}, context); ${stop}`;
    // A string in the source is compared by address, where the rule's own test would compare its characters.
    const known = knownStrings(current).map((text) => `${variable} !== ${JSON.stringify(text)} && `);
    return test ? `if (${known.join('')}!${constant(test)}(${variable})) { ${call} }` : call;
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
  const code = /^(undefined|object|function)$/.test(typeof key.fallback)
    ? `if (${variable} !== undefined) { ${present} } else { ${absent} }`
    : `if (${variable} === undefined) ${variable} = ${constant(key.fallback)}; ${present}`;
  return `if (failed && !context.limit) ${variable} = undefined; else { ${code} }`;
}

const deeper = (node: Node, code: string) => (isFlat(node) ? code : `context.depth++; ${code} context.depth--;`);

function dictCode(node: DictNode, constant: Constant): string {
  const slots = node.keys.map((key) => ({ key, variable: `v${constant()}`, name: JSON.stringify(key.name) }));
  const kept = slots.filter(({ key }) => key.marker !== 'remove');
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
    ([tag, branch]) =>
      `case ${typeof tag === 'string' ? JSON.stringify(tag) : constant(tag)}: return ${constant(branch.run)}(input, context);`,
  );
  // The engine can settle the first way of knowing that the key is not inherited while it compiles.
  const isOwn = `(Object.getPrototypeOf(input) === Object.prototype && !(${name} in Object.prototype)) || hasOwn.call(input, ${name})`;
  return `if (${IS_DICT} && (${isOwn})) switch (input[${name}]) { ${cases.join('\n')} }
    output = ${constant(run)}(input, context);`;
}

/** Code that validates `input` into `output`, for the nodes that are worth it. */
function walkOf(node: Node, constant: Constant): string | undefined {
  if (isDictNode(node)) {
    // In an object literal, `__proto__` would set the prototype.
    const fits = !node.runKeys && node.keys.length <= MAX_KEYS && node.keys.every((key) => key.name !== '__proto__');
    return fits ? dictCode(node, constant) : undefined;
  }
  if (node.kind === 'union') return unionCode(node as UnionNode, constant);
  const item = node.kind === 'list' && itemOf(node);
  return item ? listCode(node, item, constant) : undefined;
}

/** Gives a dict, list or union a generated walk. Any other node keeps its own, and calls generated children. */
export function optimize(node: Node): void {
  const constants = new Map<string, unknown>(Object.entries(SHARED));
  let names = 0;
  const code = walkOf(node, (value) => {
    const name = `c${names++}`;
    constants.set(name, value);
    return name;
  });
  if (!code) return;
  // Declared as const, so that the engine inlines the tests.
  const source = `"use strict"; const [${[...constants.keys()]}] = constants;
    return function generatedWalk(input, context) { let output; ${code} return output; };`;
  node.run = new Function('constants', source)([...constants.values()]) as Run;
}
