// biome-ignore lint/suspicious/noImportCycles: a definition may be a dict, whose values are definitions
import { dictNode } from '../dict/dict-node.js';
import { callerNode, classFault } from '../rules/functions.js';
import { builtInTypes, literal } from '../rules/primitives.js';
import { isStandardSchema, standardNode } from '../rules/standard.js';
// biome-ignore lint/suspicious/noImportCycles: a definition may be a list, whose items are definitions
import { listNode } from '../structures/list.js';
import { isPlainObject } from '../values/shape.js';
import { refuse } from './define.js';
import { MAX_DEPTH } from './limits.js';
import type { Node, NonEmpty } from './node.js';
import { isRule, type Scope, type Settings } from './rule.js';

const isLiteral = (definition: unknown) =>
  definition === null ||
  typeof definition === 'string' ||
  typeof definition === 'number' ||
  typeof definition === 'boolean';

function bindAny(definition: unknown, scope: Scope): Node {
  const type = builtInTypes.find((node) => node.source === definition);
  if (type) return type;
  if (isRule(definition)) return definition['~bind'](scope);
  if (isStandardSchema(definition)) return standardNode(definition);
  if (typeof definition === 'function') {
    refuse(classFault(definition), scope);
    return callerNode(definition as (value: unknown) => unknown);
  }
  refuse(scope.path.length > MAX_DEPTH && 'use lazy() for a definition that contains itself', scope);
  if (Array.isArray(definition)) return listNode(definition, scope);
  if (isPlainObject(definition)) return dictNode(Object.entries(definition), scope, definition);
  refuse(!isLiteral(definition) && `${String(definition)} is no schema`, scope);
  return literal(definition);
}

/** Turns a definition, as the user wrote it, into a node. */
export function bind(definition: unknown, scope: Scope): Node {
  const node = bindAny(definition, scope);
  scope.optimize?.(node);
  return node;
}

/** Binds the definitions of a rule that has refused to have none. */
export const bindEach = (definitions: readonly unknown[], scope: Scope): NonEmpty<Node> =>
  definitions.map((definition) => bind(definition, scope)) as [Node, ...Node[]];

/** Binds a definition that stands under a key or an index. */
export function bindAt(key: string | number, definition: unknown, scope: Scope): Node {
  scope.path.push(key);
  const node = bind(definition, scope);
  scope.path.pop();
  return node;
}

/** The scope inside a container. A PATCH reaches into dicts, but replaces a list's rows and the like whole. */
export const innerScope = (scope: Scope, partial?: boolean): Scope =>
  scope.rules || scope.partial ? { ...scope, rules: undefined, partial } : scope;

/** The node tree of a schema or of a bare definition. */
export const toNode = (definition: unknown, settings?: Settings): Node =>
  // Keys that are added after a spread take Node many times as long.
  bind(definition, { path: [], lazies: new Map(), ...settings });
