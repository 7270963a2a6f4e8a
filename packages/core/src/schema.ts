import { isPlainDict, merge } from './dict/extend.js';
import type { DictRule } from './dict/key.js';
import { bind } from './engine/bind.js';
import { refuse } from './engine/define.js';
import { createContext, type Extra, FAILED, MAX_ERRORS, type Node, type Scope } from './engine/node.js';
import { MultipleInvalid } from './errors/invalid.js';
import type { Infer } from './types/infer.js';
import type { Definition } from './types/rules.js';
import type { DefinedSchema, Result, Schema, SchemaOptions } from './types/schema.js';

type Settings = Omit<Scope, 'path' | 'lazies'>;

const variantOf = (partial: unknown, optimize: unknown) => (partial ? 1 : 0) + (optimize ? 2 : 0);

/** Runs a node as the whole of a validation. */
export function validate({ run }: Node, input: unknown): Result<unknown> {
  const context = createContext();
  const data = run(input, context);
  if (data !== FAILED) return { success: true, data };
  const { errors, partial = {} } = context;
  if (errors.length > MAX_ERRORS) errors.length = MAX_ERRORS;
  return { success: false, errors, partial };
}

export function createSchema(definition: unknown, settings: Settings): Schema<unknown> {
  const scope = { ...settings, path: [], lazies: new Map() };
  refuse(!/^(prevent|allow|remove)$/.test(settings.extra ?? 'prevent') && `unknown extra "${settings.extra}"`, scope);
  const root = bind(definition, scope);
  const head = root.kind === 'all' || root.kind === 'section' ? root.children?.[0] : root;
  refuse(!!settings.rules?.length && head?.kind !== 'dict' && 'rules need a dict', scope);

  const roots = { [variantOf(settings.partial, settings.optimize)]: root };
  const safeParse = (input: unknown) => validate(root, input);
  const self = {
    kind: 'schema',
    params: settings,
    definition,
    safeParse,
    parse(input: unknown) {
      const result = validate(root, input);
      if (result.success) return result.data;
      throw new MultipleInvalid(result.errors);
    },
    extend(more: unknown, { rules = [] }: { rules?: readonly DictRule<never>[] } = {}) {
      const merged = merge(definition, more);
      refuse((merged === more || !isPlainDict(more)) && 'extend() takes a dict, on a schema of a dict', scope);
      return createSchema(merged, { ...settings, rules: [...(settings.rules ?? []), ...rules] });
    },
    partial: () => createSchema(definition, { ...settings, partial: true }),
    '~standard': {
      version: 1 as const,
      vendor: 'fieldwright',
      validate(input: unknown) {
        const result = safeParse(input);
        return result.success ? { value: result.data } : { issues: result.errors };
      },
    },
    '~bind'(outer: Scope): Node {
      // A nested schema keeps its own settings, but takes part in a PATCH or a compilation.
      const partial = outer.partial || settings.partial;
      const optimize = outer.optimize ?? settings.optimize;
      const variant = variantOf(partial, optimize);
      const node = roots[variant] ?? bind(definition, { ...scope, partial, optimize, lazies: new Map() });
      roots[variant] = node;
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
