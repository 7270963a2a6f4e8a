import { bind } from '../engine/bind.js';
import type { Context } from '../engine/context.js';
import { refuse } from '../engine/define.js';
import type { Node } from '../engine/node.js';
import type { Rule, Scope } from '../engine/rule.js';
import type { Definition, Lazy } from '../types/rules.js';

/** So many of the last keys of its path does a lazy node name in a `SchemaError`. */
const KEPT_PATH = 32;

/** Each level of a recursion remembers the errors below it, so it keeps only the first, up to so many steps of paths. */
const KEPT_STEPS = 10_000;

function copies(errors: Context['errors']): Context['errors'] {
  const kept: Context['errors'] = [];
  let steps = 0;
  for (const error of errors) {
    if (steps > KEPT_STEPS) break;
    steps += error.path.length;
    kept.push({ ...error });
  }
  return kept;
}

function lazyNode(source: Rule, get: () => unknown, scope: Scope): Node {
  let target: Node | undefined;
  const resolve = () => {
    target ??= bind(get(), { ...scope, path: [...scope.path] });
    return target;
  };
  let active: Context | undefined;
  let activeDepth = 0;

  const enter = (value: unknown, context: Context) => {
    const outer = active;
    const outerDepth = activeDepth;
    refuse(
      outer === context && outerDepth === context.depth && 'lazy() reaches itself with no dict or list between',
      scope,
    );
    active = context;
    activeDepth = context.depth;
    try {
      return resolve().run(value, context);
    } finally {
      active = outer;
      activeDepth = outerDepth;
    }
  };

  const node: Node = {
    kind: 'lazy',
    params: {},
    source,
    get children(): [Node] {
      return [resolve()];
    },
    run(value, context) {
      const { memo, errors } = context;
      if (!memo || typeof value !== 'object') return enter(value, context);
      // Alternatives that recurse into the same value would each walk it again: 2^depth steps.
      const seen = memo.get(node) ?? new Map();
      memo.set(node, seen);
      const known = seen.get(value);
      if (known) {
        const [result, itsErrors] = known;
        errors.push(...copies(itsErrors));
        return result;
      }
      const from = errors.length;
      const result = enter(value, context);
      seen.set(value, [result, copies(errors.slice(from))]);
      return result;
    },
  };
  return node;
}

/** A schema that is looked up on first use, so that it can refer to itself. */
export function lazy<const D extends Definition>(get: () => D): Lazy<D> {
  const rule: Rule = {
    kind: 'lazy',
    params: {},
    '~bind'(scope) {
      refuse(typeof get !== 'function' && 'lazy() takes a function', scope);
      // A PATCH binds the same getter in two ways, so it keeps the partial one under the rule.
      const key = scope.partial ? rule : get;
      // A getter that makes a new definition each time must not run into the limit on a path's length.
      const path = scope.path.slice(-KEPT_PATH);
      const node = scope.lazies.get(key) ?? lazyNode(rule, get, { ...scope, path });
      scope.lazies.set(key, node);
      return node;
    },
  };
  return rule as Lazy<D>;
}
