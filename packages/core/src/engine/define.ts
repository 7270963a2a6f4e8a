import { SchemaError } from '../errors/invalid.js';
import type { Context, Node, Params, Rule, Run, Scope } from './node.js';
import { fail } from './report.js';

export interface CheckOptions {
  /** Shown in place of the built-in message, in every language. */
  message?: string | undefined;
}

/** What is wrong with a rule's arguments. It is thrown when a schema binds the rule, where the path is known. */
type Fault = string | false | undefined;

interface Leaf extends CheckOptions {
  kind: string;
  params?: Params;
  fault?: Fault;
  run: Run;
  test?: Node['test'];
}

interface CheckDefinition extends CheckOptions {
  code: string;
  /** The node's kind, where it differs from the error's code. */
  kind?: string;
  params?: Params;
  fault?: Fault;
  test: (value: unknown) => boolean;
  /** The built-in message. It never holds the value, so it can never hold a secret. */
  describe: () => string;
}

/** Throws the fault, if there is one, with the path that the scope has reached. */
export function refuse(fault: Fault, scope?: Pick<Scope, 'path'>): void {
  if (fault) throw new SchemaError(fault, scope?.path);
}

/** Defines a rule with no definitions inside it, which is therefore its own node. */
export function defineLeaf<R extends Rule>({ kind, params = {}, fault, run, test, message }: Leaf): R {
  const leaf: Rule & Node = {
    kind,
    params,
    run,
    test,
    message,
    '~bind'(scope) {
      refuse(fault, scope);
      return leaf;
    },
  };
  // R only adds phantom properties, which carry the rule's types.
  return leaf as Rule as R;
}

/** Defines a rule that accepts or refuses a value and leaves it as it is. */
export function defineCheck<R extends Rule>(definition: CheckDefinition): R {
  const { code, kind = code, params = {}, fault, test, describe, message } = definition;
  let text: string | undefined;
  const run = (value: unknown, context: Context) => {
    if (test(value)) return value;
    text ??= describe();
    return fail(context, code, params, text, message);
  };
  return defineLeaf({ kind, params, fault, run, test, message });
}

/** Defines a rule that holds other definitions, which `bind` turns into nodes. */
export function defineComposite<R extends Rule>(
  kind: string,
  params: Params,
  bind: (scope: Scope) => Omit<Node, 'kind' | 'params'>,
): R {
  const rule: Rule = {
    kind,
    params,
    '~bind'(scope) {
      const node = bind(scope) as { -readonly [K in keyof Node]: Node[K] };
      node.kind = kind;
      node.params = params;
      node.source = rule;
      return node;
    },
  };
  // R only adds phantom properties, which carry the rule's types.
  return rule as R;
}
