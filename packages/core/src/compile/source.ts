import { valuesOf } from '../combinators/tags.js';
import { runKey } from '../dict/run-key.js';
import { FAILED } from '../engine/context.js';
import type { DictNode, Node } from '../engine/node.js';
import { nest } from '../engine/report.js';
import { isDict } from '../values/shape.js';

/** Past this many keys, a switch over their names is slower than the ordinary lookup. */
const MAX_KEYS = 128;
/** So many choices are compared in place. */
const FEW_CHOICES = 8;

const SHARED = { FAILED, nest, runKey, isDict, hasOwn: Object.prototype.hasOwnProperty };

/** Gives a new name, which stands for the value if there is one. Only strings, quoted by JSON.stringify, are ever written out. */
export type Constant = (value?: unknown) => string;

/** A string in the source is compared by address, where one in a variable would be compared by its characters. */
export const literalOf = (value: unknown, constant: Constant): string =>
  typeof value === 'string' ? JSON.stringify(value) : constant(value);

/** Whether code can be written for a dict: its keys stand alone, and none would set an object literal's prototype. */
export const isPlainWalk = ({ runKeys, keys }: DictNode): boolean =>
  !runKeys && keys.length <= MAX_KEYS && keys.every((key) => key.name !== '__proto__');

/** The first half of `isDict`, written out so that the engine learns the shape of this input alone. */
export const isObjectLiteral = (variable: string): string =>
  `(typeof ${variable} === "object" && ${variable} !== null && ${variable}.constructor === Object)`;

/** A variable and a quoted name for each key of a dict, and those of them that go into the output. */
export function slotsOf({ keys }: DictNode, constant: Constant) {
  const slots = keys.map((key) => ({ key, variable: `v${constant()}`, name: JSON.stringify(key.name) }));
  return { slots, kept: slots.filter(({ key }) => key.marker !== 'remove') };
}

/** The one item of a list that has no alternatives. */
export function itemOf(node: Node): Node | undefined {
  if (node.kind !== 'list') return undefined;
  const [item, other] = node.children;
  return other || item?.kind === 'removed' ? undefined : item;
}

/** An expression for whether a variable fails a node's test. The first few strings that it accepts need no call. */
export function fails(node: Node, variable: string, constant: Constant): string {
  const values = valuesOf(node);
  const known = values.slice(0, FEW_CHOICES).filter((value) => typeof value === 'string');
  const differs = known.map((text) => `${variable} !== ${JSON.stringify(text)}`);
  return [...differs, `!${constant(node.test)}(${variable})`].join(' && ');
}

/** The function whose source `write` gives, if it gives any. */
export function toFunction<F>(write: (constant: Constant) => string | undefined): F | undefined {
  const constants = new Map<string, unknown>(Object.entries(SHARED));
  const source = write((value) => {
    const name = `c${constants.size}`;
    constants.set(name, value);
    return name;
  });
  if (!source) return undefined;
  // Declared as const, so that the engine inlines the tests.
  const head = `"use strict"; const [${[...constants.keys()]}] = constants;`;
  return new Function('constants', `${head} return ${source};`)([...constants.values()]);
}
