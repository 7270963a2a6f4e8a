// Finds a name that leads nowhere before a person does.
import { type Path, SchemaError } from '../../../core/src/index.js';
import { childrenOf, containersOf, isContainer, isDictNode, type Node } from '../../../core/src/internal.js';
import { notesOf } from '../stored/reach.js';
import { functionNamed } from './calls.js';
import type { LiveFunctions } from './functions.js';
import { type Marks, marksInUse } from './marks.js';

/** A `lazy` that makes a new definition each time never meets itself again. */
const MAX_LAZIES = 200;

const isFunction = (value: unknown) => typeof value === 'function';

function auditTables({ sources = {}, checks = {}, actions = {} }: LiveFunctions<never>): void {
  for (const [name, source] of Object.entries(sources)) {
    if (typeof source !== 'function' && !(isFunction(source?.search) && isFunction(source.find)))
      throw new SchemaError('must be a function, or { search, find }', ['sources', name]);
  }
  for (const [name, check] of Object.entries(checks))
    if (!isFunction(check)) throw new SchemaError('must be a function', ['checks', name]);
  for (const [name, action] of Object.entries(actions)) {
    if (!isFunction(action?.run) || !Array.isArray(action.needs ?? []))
      throw new SchemaError('must be { run }, with a list of keys as `needs` if it has any', ['actions', name]);
  }
}

function auditNeeds(root: Node, { actions = {} }: LiveFunctions<never>): void {
  for (const [name, { needs = [] }] of Object.entries(actions)) {
    for (const need of needs) {
      const dicts = containersOf([root], undefined)[0].filter(isDictNode);
      if (!dicts.some(({ keys }) => keys.some((key) => key.name === need)))
        throw new SchemaError(`it needs "${need}", and the form has no such field`, ['actions', name]);
    }
  }
}

/** Zod's `.meta()` is for any tool, so there a key is ours only if the step or the field has a use for it. */
function ownMarks(shared: Marks, functions: LiveFunctions<never>): Marks {
  const hasUse = functions.sources || functions.checks || shared.secret;
  return hasUse ? marksInUse(shared, functions) : {};
}

function auditMarks(marks: Marks, siblings: readonly string[], path: Path, functions: LiveFunctions<never>): void {
  const { source, check, dependsOn = [] } = marks;
  if (source !== undefined) functionNamed(functions.sources, 'source', source, path);
  if (check !== undefined) functionNamed(functions.checks, 'check', check, path);
  if (!Array.isArray(dependsOn)) throw new SchemaError('dependsOn must be a list of keys', path);
  for (const name of dependsOn)
    if (!siblings.includes(name)) throw new SchemaError(`it depends on "${name}", which is no field beside it`, path);
}

/**
 * Throws `SchemaError` for a function that is named and not supplied, and for a `dependsOn` or `needs` that names no
 * field. Without a schema, only the functions are looked at. `isEarly`: a `lazy` may name what is not yet defined.
 */
export function auditFunctions(root: Node | undefined, functions: LiveFunctions<never>, isEarly = false): void {
  auditTables(functions);
  if (!root) return;
  const seen = new Set<Node>();
  let lazies = 0;
  function visit(node: Node, path: Path, siblings: readonly string[], isInShared: boolean): void {
    if (seen.has(node) || (node.kind === 'lazy' && (++lazies > MAX_LAZIES || isEarly))) return;
    seen.add(node);
    const isShared = isInShared || (node.kind === 'described' && node.params.sharesMarkers);
    const own = (marks: Marks) => (isShared ? ownMarks(marks, functions) : marks);
    auditMarks(own(notesOf(node)), siblings, path, functions);
    for (const child of childrenOf(node)) visit(child, isContainer(node) ? [...path, 0] : path, siblings, isShared);
    if (!isDictNode(node)) return;
    const names = node.keys.map(({ name }) => name);
    for (const { name, options, node: inner } of node.keys) {
      const others = options.dependsOn ? names.filter((other) => other !== name) : names;
      auditMarks(own(options), others, [...path, name], functions);
      visit(inner, [...path, name], others, isShared);
    }
    for (const [, value] of node.patterns ?? [])
      visit(value, [...path, '*'], names.length ? names : siblings, isShared);
  }
  visit(root, [], [], false);
  if (!(isEarly && lazies)) auditNeeds(root, functions);
}
