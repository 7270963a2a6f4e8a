import { isPlainDict, merge } from './dict/extend.js';
import type { DictRule } from './dict/key.js';
import { type Ask, awaiting } from './engine/awaiting.js';
import { toNode } from './engine/bind.js';
import { refuse } from './engine/define.js';
import { createContext, type Extra, FAILED, MAX_ERRORS, type Node, type Scope, type Settings } from './engine/node.js';
import { MultipleInvalid } from './errors/invalid.js';
import type { Infer } from './types/infer.js';
import type { Definition } from './types/rules.js';
import type { DefinedSchema, Result, Schema, SchemaOptions } from './types/schema.js';

/** Runs a node as the whole of a validation. */
export function validate({ run }: Node, input: unknown, ask?: Ask): Result<unknown> {
  const context = createContext(ask);
  const data = run(input, context);
  if (data !== FAILED) return { success: true, data };
  const { errors, partial = {} } = context;
  if (errors.length > MAX_ERRORS) errors.length = MAX_ERRORS;
  return { success: false, errors, partial };
}

export const asStandard = (result: Result<unknown>) =>
  result.success ? { value: result.data } : { issues: result.errors };

export function createSchema(definition: unknown, settings: Settings): Schema<unknown> {
  const roots: Node[] = [];
  /** Nested in another, a schema keeps its own settings, but takes part in a PATCH or a compilation. */
  const rootIn = (outer: Settings) => {
    const partial = outer.partial || settings.partial;
    const optimize = outer.optimize || settings.optimize;
    const variant = (partial ? 1 : 0) + (optimize ? 2 : 0);
    roots[variant] ??= toNode(definition, { ...settings, partial, optimize });
    return roots[variant];
  };
  const { extra = 'prevent', rules = [] } = settings;
  refuse(!/^(prevent|allow|remove)$/.test(extra) && `unknown extra "${extra}"`);
  const root = rootIn(settings);
  const head = /^(all|section)$/.test(root.kind) ? root.children?.[0] : root;
  refuse(rules.length > 0 && head?.kind !== 'dict' && 'rules need a dict');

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
