import { isPlainDict, merge } from './dict/extend.js';
import type { DictRule } from './dict/relation.js';
import { type Ask, awaiting } from './engine/awaiting.js';
import { toNode } from './engine/bind.js';
import { createContext, FAILED, MAX_ERRORS } from './engine/context.js';
import { refuse } from './engine/define.js';
import type { Extra, Node } from './engine/node.js';
import type { Scope, Settings } from './engine/rule.js';
import { isDictNode } from './engine/traits.js';
import { MultipleInvalid } from './errors/invalid.js';
import type { DefinedSchema } from './types/defined-schema.js';
import type { Infer } from './types/infer.js';
import type { Definition } from './types/rules.js';
import type { Result, Schema, SchemaOptions } from './types/schema.js';

const EXTRAS: readonly Extra[] = ['prevent', 'allow', 'remove'];

/** Runs a node as the whole of a validation. */
export function validate({ run }: Node, input: unknown, ask?: Ask): Result<unknown> {
  const context = createContext(ask);
  const data = run(input, context);
  if (data !== FAILED) return { success: true, data };
  const { errors, partial = {} } = context;
  if (errors.length > MAX_ERRORS) errors.length = MAX_ERRORS;
  return { success: false, errors, partial };
}

/** Whether a node is known to refuse a value. One that throws, as an asynchronous one does here, has not said so. */
export function refuses(node: Node, input: unknown): boolean {
  try {
    return !validate(node, input).success;
  } catch {
    return false;
  }
}

export const asStandard = (result: Result<unknown>) =>
  result.success ? { value: result.data } : { issues: result.errors };

export function createSchema(definition: unknown, settings: Settings): Schema<unknown> {
  const roots: Record<string, Node> = {};
  /** Nested in another, a schema keeps its own settings, but takes part in a PATCH or a compilation. */
  const rootIn = (outer: Settings) => {
    const partial = outer.partial || settings.partial;
    const optimize = outer.optimize || settings.optimize;
    const variant = `${partial ? 'partial' : 'whole'}, ${optimize ? 'compiled' : 'plain'}`;
    const { required, extra, rules } = settings;
    roots[variant] ??= toNode(definition, { required, extra, rules, partial, optimize });
    return roots[variant];
  };
  const { extra = 'prevent', rules = [] } = settings;
  refuse(!EXTRAS.includes(extra) && `unknown extra "${extra}"`);
  const root = rootIn(settings);
  // A nested schema has rules of its own, so these do not reach into one.
  const head = root.kind === 'all' || root.kind === 'section' ? root.children[0] : root;
  refuse(rules.length > 0 && !isDictNode(head) && 'rules need a dict');

  const self = {
    kind: 'schema',
    params: settings,
    definition,
    safeParse: (input: unknown) => validate(root, input),
    parse(input: unknown) {
      const result = self.safeParse(input);
      if (result.success) return result.data;
      throw new MultipleInvalid(result.errors);
    },
    extend(more: unknown, options?: { rules?: readonly DictRule<never>[] }) {
      const merged = merge(definition, more);
      refuse((merged === more || !isPlainDict(more)) && 'extend() takes a dict, on a schema of a dict');
      return createSchema(merged, { ...settings, rules: [...rules, ...(options?.rules ?? [])] });
    },
    partial: () => createSchema(definition, { ...settings, partial: true }),
    '~standard': {
      version: 1 as const,
      vendor: 'fieldwright',
      validate: (input: unknown) => awaiting((ask) => asStandard(validate(root, input, ask))),
    },
    '~refuses': refuses,
    '~bind'(outer: Scope): Node {
      const node = rootIn(outer);
      return { kind: 'schema', params: {}, source: self, children: [node], run: node.run, test: node.test };
    },
  };
  return self;
}

/**
 * Builds a schema from a definition. A mistake in the definition throws `SchemaError`.
 *
 * @example schema({ name: required(String), port: optional(port(), { default: 25 }) })
 */
export const schema = <const D extends Definition, R extends boolean = false, X extends Extra = 'prevent'>(
  definition: D,
  { required, extra, rules }: SchemaOptions<R, X, NoInfer<Infer<D, 'output', { required: R; extra: X }>>> = {},
): DefinedSchema<D, { required: NoInfer<R>; extra: NoInfer<X> }> =>
  // The types are computed from the definition, which the run-time code treats as unknown.
  createSchema(definition, { required, extra, rules }) as never;
