import { SchemaError } from '../errors/invalid.js';
import type { Context, Run } from './context.js';
import type { Kind, LeafKind, NoParams, ParamsByKind } from './kinds.js';
import type { LeafNode, Node, NodeOf, Report, Test } from './node.js';
import { fail } from './report.js';
import type { Rule, Scope } from './rule.js';

export interface CheckOptions {
  /** Shown in place of the built-in message, in every language. */
  message?: string | undefined;
}

/** What is wrong with a rule's arguments. It is thrown when a schema binds the rule, where the path is known. */
type Fault = string | false | undefined;

/** A kind with its own params, which may be left out where it needs none. */
export type Identity<K extends LeafKind = LeafKind> = K extends unknown
  ? NoParams extends ParamsByKind[K]
    ? { kind: K; params?: ParamsByKind[K] }
    : { kind: K; params: ParamsByKind[K] }
  : never;

interface LeafDefinition extends CheckOptions {
  fault?: Fault;
  run: Run;
  test?: Test;
  report?: Report;
}

interface CheckDefinition extends CheckOptions {
  /** The error's code, where it differs from the kind. */
  code?: string | undefined;
  fault?: Fault;
  test: Test;
  /** The built-in message. It never holds the value, so it can never hold a secret. */
  describe: () => string;
}

/** A rule with no definitions inside it, which is therefore its own node. */
export type LeafRule = Rule & LeafNode;

/** Throws the fault, if there is one, with the path that the scope has reached. */
export function refuse(fault: Fault, scope?: Pick<Scope, 'path'>): void {
  if (fault) throw new SchemaError(fault, scope?.path);
}

/** Defines a rule with no definitions inside it. `R` only adds phantom properties, which carry the rule's types. */
export function defineLeaf<R extends Rule = LeafRule>(definition: Identity & LeafDefinition): R {
  const { kind, params = {}, fault, run, test, report, message } = definition;
  const leaf = {
    kind,
    params,
    run,
    test,
    report,
    message,
    '~bind'(scope: Scope): Node {
      refuse(fault, scope);
      // Taken apart, the kind and the params are no longer known to match.
      return leaf as LeafRule;
    },
  };
  return leaf as Rule as R;
}

/** Defines a rule that accepts or refuses a value and leaves it as it is. */
export function defineCheck<R extends Rule = LeafRule>(definition: Identity & CheckDefinition): R {
  const { kind, code = kind, params = {}, fault, test, describe, message } = definition;
  let text: string | undefined;
  const report = (context: Context) => {
    text ??= describe();
    return fail(context, code, params, text, message);
  };
  const run = (value: unknown, context: Context) => (test(value) ? value : report(context));
  // Spreading the definition would keep its type, but slows the building of a schema.
  return defineLeaf({ kind, params, fault, run, test, report, message } as Identity & LeafDefinition);
}

/** For each kind, what its node has besides the kind and the params. */
type Bodies = { [K in Kind]: Omit<NodeOf<K>, 'kind' | 'params'> };

/** While the kind is still being inferred, this has `[node]` read as a tuple and not as a list. */
type TupleHint = { children?: readonly [Node] | readonly Node[] };

/** Defines a rule that holds other definitions, which `bind` turns into nodes. `R` only adds phantom properties. */
export function defineComposite<K extends Exclude<Kind, LeafKind>, R extends Rule = Rule>(
  kind: K,
  params: ParamsByKind[K],
  bind: (scope: Scope) => Bodies[K] & TupleHint,
): R {
  const rule: Rule = {
    kind,
    params,
    '~bind'(scope) {
      const node: Partial<Record<keyof Node, unknown>> = bind(scope);
      node.kind = kind;
      node.params = params;
      node.source = rule;
      // These were all that it lacked.
      return node as Node;
    },
  };
  return rule as R;
}
