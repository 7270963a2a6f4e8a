// The parts of Zod 4's schemas that are read here. Nothing in this folder imports Zod, since `fromStandard` uses it too.
import type { $ZodTypeDef } from 'zod/v4/core';
import type { Parsed } from '../reading.js';
import { isZod } from '../vendor.js';

/** A value on its way through a schema. */
export interface Payload {
  value: unknown;
  issues: { path?: PropertyKey[]; [key: string]: unknown }[];
}

export type Parse = (payload: Payload, context: object) => Payload | Promise<Payload>;
export type RunCheck = (payload: Payload) => unknown;

export interface Check {
  _zod: {
    def: {
      check: string;
      format?: string;
      pattern?: RegExp;
      when?: () => boolean;
      minimum?: number;
      maximum?: number;
      size?: number;
      mime?: string[];
    };
    check: RunCheck;
    onattach: unknown[];
  };
}

/** The keys under which a definition holds one schema. */
export const CHILD_KEYS = [
  'innerType',
  'element',
  'keyType',
  'valueType',
  'left',
  'right',
  'in',
  'out',
  'rest',
  'catchall',
] as const;

export interface Def extends Partial<Record<(typeof CHILD_KEYS)[number], Zod4 | null>> {
  type: $ZodTypeDef['type'];
  checks?: Check[];
  format?: string;
  coerce?: boolean;
  shape?: Record<string, Zod4>;
  options?: Zod4[];
  items?: Zod4[];
  values?: unknown[];
  defaultValue?: unknown;
  catchValue?: (context: undefined) => unknown;
  getter?: () => Zod4;
  transform?: (value: unknown, payload: Payload) => unknown;
}

export interface Zod4 {
  _zod: {
    def: Def;
    constr: new (def: Def) => Zod4;
    /** `parse` and then the checks. `zod/compile` puts a compiler in front of it. */
    run: Parse & { __originalRun?: Parse };
    parse: Parse;
    /** Present where the schema is a check itself, as `z.custom()` is. */
    check?: RunCheck;
    /** Set where the key may be absent. */
    optin?: string;
    /** What `z.lazy()` stands for. */
    innerType?: Zod4;
    /** All values that the schema takes, where they can be listed. */
    values?: ReadonlySet<unknown>;
    bag: { Class?: { name: string } | undefined };
    parent?: Zod4;
  };
  safeParse(value: unknown): Parsed;
  /** Zod Mini has none. */
  meta?(): Record<string, unknown> | undefined;
}

export const isZod4 = (value: unknown): value is Zod4 => isZod(value) && '_zod' in value;

export const defOf = (node: Zod4): Def => node._zod.def;

export const isPreprocess = (def: Def): boolean => !!def.in && defOf(def.in).type === 'transform';

export const hasDefault = ({ type }: Def): boolean => type === 'default' || type === 'prefault';

/** The schema that a wrapper, such as `.optional()` or a pipe, takes its input for. */
export function innerOf(node: Zod4): Zod4 | undefined {
  const def = defOf(node);
  if (def.type === 'lazy') return node._zod.innerType;
  return (isPreprocess(def) ? def.out : (def.in ?? def.innerType)) ?? undefined;
}

/** A schema and all that it wraps, from the outside in. */
export function chainOf(node: Zod4): Zod4[] {
  const chain = new Set([node]);
  for (const link of chain) chain.add(innerOf(link) ?? link);
  return [...chain];
}

/** A schema and every other inside it. */
export function nodesIn(root: Zod4): Zod4[] {
  const found = new Set([root]);
  for (const node of found) {
    const def = defOf(node);
    const children = [
      innerOf(node),
      ...CHILD_KEYS.map((key) => def[key]),
      ...(def.options ?? def.items ?? Object.values(def.shape ?? {})),
    ];
    for (const child of children) if (child) found.add(child);
  }
  return [...found];
}

/** The class of `z.instanceof()`. A copy, as `.meta()` and `.refine()` make, has it only through its parent. */
export const classOf = ({ _zod: { bag, parent } }: Zod4): { name: string } | undefined =>
  bag.Class ?? (parent && classOf(parent));

export const isDate = (node: Zod4): boolean => defOf(node).type === 'date' || classOf(node) === Date;

export const isBigIntLiteral = ({ type, values = [] }: Def): boolean =>
  type === 'literal' && values.some((value) => typeof value === 'bigint');
