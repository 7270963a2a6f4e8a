import { childrenOf } from '../engine/containers.js';
import type { DictNode, Key, Node, UnionNode } from '../engine/node.js';
import { isDictNode, isWrapper } from '../engine/traits.js';
import type { Schema } from '../types/schema.js';
import { fresh } from '../values/fresh.js';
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

/** More keys, lists and unions make a function too large to be optimized. So few cannot reach the depth limit. */
const MAX_PARTS = 250;

const GIVE_UP = 'break shortcut;';

/** Whether a node passes valid input through its children and does no more. A section may have a `run` of its own. */
function onlyPassesOn(node: Node): boolean {
  if (node.kind === 'section') return node.run === node.children[0].run;
  return isWrapper(node) || node.kind === 'maybe';
}

/** Whether a node is small, and made of tests and containers alone. Running such a node twice does no harm. */
function isPure(root: Node): boolean {
  let parts = 0;
  const visit = (node: Node): boolean => {
    if (node.test) return true;
    if (onlyPassesOn(node)) return childrenOf(node).every(visit);
    parts += isDictNode(node) ? node.keys.length : 1;
    if (parts > MAX_PARTS) return false;
    if (!isDictNode(node)) return (node.kind === 'union' || !!itemOf(node)) && childrenOf(node).every(visit);
    return (
      isPlainWalk(node) &&
      !node.patterns &&
      node.keys.every((key) => typeof key.fallback !== 'function' && visit(key.node))
    );
  };
  return visit(root);
}

function keyCode({ node, fallback, required }: Key, variable: string, constant: Constant): string {
  const present = codeOf(node, variable, constant);
  if (fallback === undefined) {
    return required
      ? `if (${variable} === undefined) ${GIVE_UP} ${present}`
      : `if (${variable} !== undefined) { ${present} }`;
  }
  const value = typeof fallback === 'object' ? `${constant(fresh)}(${constant(fallback)})` : constant(fallback);
  return `if (${variable} === undefined) ${variable} = ${value}; ${present}`;
}

function dictCode(node: DictNode, input: string, constant: Constant): string {
  const { slots, kept } = slotsOf(node, constant);
  const firstOptional = kept.findIndex(({ key }) => !key.required && key.fallback === undefined);
  const firstUnsure = firstOptional < 0 ? kept.length : firstOptional;
  // Keys are read by name, so none may be inherited, and for-in must list each that is there.
  return `{
    if (!${isObjectLiteral(input)}) ${GIVE_UP}
    if (Object.getPrototypeOf(${input}) !== Object.prototype) ${GIVE_UP}
    let unlisted = 0;
    ${slots
      .map(
        ({ variable, name }) =>
          `if (${name} in Object.prototype) ${GIVE_UP} if (${name} in ${input}) unlisted++; let ${variable} = ${input}[${name}];`,
      )
      .join('\n')}
    for (const name in ${input}) {
      if (${slots.map(({ name }) => `name === ${name}`).join(' || ') || false}) unlisted--;
      ${node.extra === 'remove' ? '' : `else ${GIVE_UP}`}
    }
    if (unlisted) ${GIVE_UP}
    ${slots.map(({ key, variable }) => keyCode(key, variable, constant)).join('\n')}
    ${input} = { ${kept.slice(0, firstUnsure).map(({ variable, name }) => `${name}: ${variable}`)} };
    ${kept
      .slice(firstUnsure)
      .map(({ variable, name }) => `if (${variable} !== undefined) ${input}[${name}] = ${variable};`)
      .join('\n')}
  }`;
}

function listCode(item: Node, input: string, constant: Constant): string {
  const [variable, output] = [`v${constant()}`, `v${constant()}`];
  return `{
    if (!Array.isArray(${input})) ${GIVE_UP}
    const ${output} = new Array(${input}.length);
    for (let index = 0; index < ${input}.length; index++) {
      let ${variable} = ${input}[index];
      ${codeOf(item, variable, constant)}
      ${output}[index] = ${variable};
    }
    ${input} = ${output};
  }`;
}

function unionCode({ params, branches }: UnionNode, input: string, constant: Constant): string {
  const cases = [...new Set(branches.values())].map((branch) => {
    const tags = [...branches.keys()].filter((tag) => branches.get(tag) === branch);
    return `${tags.map((tag) => `case ${literalOf(tag, constant)}:`).join(' ')} ${codeOf(branch, input, constant)} break;`;
  });
  // Each branch is a dict with this key, and so makes sure that it is the input's own.
  return `switch (${input}?.[${JSON.stringify(params.key)}]) { ${cases.join('\n')} default: ${GIVE_UP} }`;
}

/** Code that replaces the value in `variable` by its output, or gives up. */
function codeOf(node: Node, variable: string, constant: Constant): string {
  if (onlyPassesOn(node)) {
    const steps = childrenOf(node)
      .map((child) => codeOf(child, variable, constant))
      .join('\n');
    return node.kind === 'maybe' ? `if (${variable} !== null) { ${steps} }` : steps;
  }
  if (node.test) return `if (${fails(node, variable, constant)}) ${GIVE_UP}`;
  if (isDictNode(node)) return dictCode(node, variable, constant);
  if (node.kind === 'union') return unionCode(node, variable, constant);
  const item = itemOf(node);
  return item ? listCode(item, variable, constant) : GIVE_UP;
}

type SafeParse = Schema['safeParse'];

/**
 * A `safeParse` in one function, for a schema that calls no user code. It settles valid, ordinary input, and leaves
 * any other to `walk`. It needs no context, since it reports nothing.
 */
export const shortcutOf = (root: Node, walk: SafeParse): SafeParse | undefined =>
  isPure(root)
    ? toFunction(
        (constant) => `function generatedShortcut(input) {
          shortcut: { let data = input; ${codeOf(root, 'data', constant)} return { success: true, data }; }
          return ${constant(walk)}(input);
        }`,
      )
    : undefined;
