import { dictNode } from '../dict/dict-node.js';
import { callerNode, isStandardSchema, standardNode } from '../rules/foreign.js';
import { builtInType, literal } from '../rules/primitives.js';
import { listNode } from '../structures/list.js';
import { isPlainObject } from '../values/shape.js';
import { refuse } from './define.js';
import { BIND, isRule, MAX_DEPTH, type Node, type Scope } from './node.js';

function bindAny(definition: unknown, scope: Scope): Node {
  if (isRule(definition)) return definition[BIND](scope);
  if (definition === null || /^(string|number|boolean)$/.test(typeof definition)) return literal(definition);
  if (isStandardSchema(definition)) return standardNode(definition);
  if (typeof definition === 'function') {
    const type = builtInType(definition);
    if (type) return type;
    // Only classes and built-in constructors have a read-only prototype.
    const isClass = Object.getOwnPropertyDescriptor(definition, 'prototype')?.writable === false;
    refuse(isClass && `a class is no schema; use instance(${definition.name})`, scope);
    return callerNode(definition as (value: unknown) => unknown);
  }
  refuse(scope.path.length > MAX_DEPTH && 'the definition contains itself; use lazy()', scope);
  if (Array.isArray(definition)) return listNode(definition, scope);
  refuse(!isPlainObject(definition) && `${String(definition)} is no schema`, scope);
  return { source: definition, ...dictNode(Object.entries(definition as object), scope) };
}

/** Turns a definition, as the user wrote it, into a node. */
export function bind(definition: unknown, scope: Scope): Node {
  const node = bindAny(definition, scope);
  scope.optimize?.(node);
  return node;
}

/** The scope of a list's rows and the like, which a PATCH replaces whole. */
export const rowScope = (scope: Scope, key: string | number): Scope => ({
  ...scope,
  partial: false,
  rules: undefined,
  path: [...scope.path, key],
});

/** The node tree of a schema or of a bare definition. */
export const toNode = (definition: unknown): Node => bind(definition, { path: [], lazies: new Map() });
