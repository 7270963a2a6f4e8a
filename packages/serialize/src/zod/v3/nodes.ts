// The parts of Zod 3's schemas that are read here. An import of `zod/v3` would put all of it into a bundle for Zod 4.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isZod } from '../vendor.js';

export interface TextCheck {
  kind: string;
  value?: string | number;
  regex?: RegExp;
  version?: 'v4' | 'v6';
  precision?: number | null;
  local?: boolean;
}

export interface NumberCheck {
  kind: string;
  value?: number;
  inclusive?: boolean;
}

/** What a refinement or a transform gets beside the value. */
export interface EffectContext {
  addIssue(issue: unknown): void;
  readonly path: (string | number)[];
}

export type EffectCall = (value: unknown, context: EffectContext) => unknown;

export type Effect =
  { type: 'refinement'; refinement: EffectCall } | { type: 'transform' | 'preprocess'; transform: EffectCall };

type Size = { value: number } | null;

export type Def = { description?: string; coerce?: boolean } & (
  | { typeName: 'ZodString'; checks: TextCheck[] }
  | { typeName: 'ZodNumber'; checks: NumberCheck[] }
  | { typeName: 'ZodBigInt' | 'ZodDate' | 'ZodBoolean' | 'ZodNull' | 'ZodAny' | 'ZodUnknown' }
  | { typeName: 'ZodUndefined' | 'ZodVoid' | 'ZodNever' | 'ZodNaN' | 'ZodSymbol' | 'ZodFunction' }
  | { typeName: 'ZodLiteral'; value: unknown }
  | { typeName: 'ZodEnum'; values: string[] }
  | { typeName: 'ZodNativeEnum'; values: Record<string, string | number> }
  | { typeName: 'ZodObject'; shape(): Record<string, Zod3>; catchall: Zod3; unknownKeys: string }
  | { typeName: 'ZodArray'; type: Zod3; minLength: Size; maxLength: Size; exactLength: Size }
  | { typeName: 'ZodSet'; valueType: Zod3; minSize: Size; maxSize: Size }
  | { typeName: 'ZodTuple'; items: Zod3[]; rest: Zod3 | null }
  | { typeName: 'ZodRecord' | 'ZodMap'; keyType: Zod3; valueType: Zod3 }
  | { typeName: 'ZodUnion'; options: Zod3[] }
  | { typeName: 'ZodDiscriminatedUnion'; options: Zod3[]; optionsMap: Map<unknown, Zod3> }
  | { typeName: 'ZodIntersection'; left: Zod3; right: Zod3 }
  | { typeName: 'ZodOptional' | 'ZodNullable' | 'ZodCatch' | 'ZodReadonly'; innerType: Zod3 }
  | { typeName: 'ZodDefault'; innerType: Zod3; defaultValue(): unknown }
  | { typeName: 'ZodBranded' | 'ZodPromise'; type: Zod3 }
  | { typeName: 'ZodLazy'; getter(): Zod3 }
  | { typeName: 'ZodEffects'; schema: Zod3; effect: Effect }
  | { typeName: 'ZodPipeline'; in: Zod3; out: Zod3 }
);

export type DefOf<Name extends Def['typeName']> = Def & { typeName: Name };

/** What all nodes of one parse share. Zod copies it for each option of a union. */
export interface Common {
  issues: StandardSchemaV1.Issue[];
  async: boolean;
}

export interface ParseInput<Shared extends Common = Common> {
  data: unknown;
  path: (string | number)[];
  parent: { common: Shared };
}

export interface ParseResult {
  status: 'valid' | 'dirty' | 'aborted';
  value?: unknown;
}

export interface Zod3 {
  _def: Def;
  _parse(input: ParseInput): ParseResult | Promise<ParseResult>;
}

export const isZod3 = (value: unknown): value is Zod3 => isZod(value) && '_def' in value;

const lazies = new WeakMap<() => Zod3, Zod3>();

/** What a lazy schema stands for. Its getter may make a new schema on each call, and a walk would then never end. */
export function resolved({ getter }: DefOf<'ZodLazy'>): Zod3 {
  const node = lazies.get(getter) ?? getter();
  lazies.set(getter, node);
  return node;
}

/** The schema that a wrapper, such as `.optional()` or a pipe, takes its input for. */
export function innerOf({ _def: def }: Zod3): Zod3 | undefined {
  if ('innerType' in def) return def.innerType;
  switch (def.typeName) {
    case 'ZodBranded':
    case 'ZodPromise':
      return def.type;
    case 'ZodLazy':
      return resolved(def);
    case 'ZodEffects':
      return def.schema;
    case 'ZodPipeline':
      return def.in;
    default:
      return undefined;
  }
}

/** A schema and all that it wraps, from the outside in. */
export function chainOf(node: Zod3): Def[] {
  const chain = new Set([node]);
  for (const link of chain) chain.add(innerOf(link) ?? link);
  return [...chain].map(({ _def }) => _def);
}

export const isPreprocess = (def: Def): boolean => def.typeName === 'ZodEffects' && def.effect.type === 'preprocess';
