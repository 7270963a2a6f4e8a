import type { DictRule } from '../dict/key.js';
import type { ValidationError } from '../errors/invalid.js';
import type { Ask } from './awaiting.js';

export const MAX_DEPTH = 256;
export const MAX_ERRORS = 1000;

/** What a node returns in place of a value, once it has recorded why. */
export const FAILED: unique symbol = Symbol.for('fieldwright.failed');

export type Params = Readonly<Record<string, unknown>>;
export type Extra = 'prevent' | 'allow' | 'remove';
export type Run = (value: unknown, context: Context) => unknown;

/** The state of one validation. */
export interface Context {
  /** Paths grow from the leaf outwards as containers return, so valid input never pays for one. */
  errors: ValidationError[];
  depth: number;
  /** Containers stop at this many errors. It drops to 0 to end the whole validation. */
  limit: number;
  /** The keys of the outermost dict that passed. */
  partial: object | undefined;
  /** While an `any` tries alternatives: what each recursive node made of each object. */
  memo: Map<Node, Map<unknown, [result: unknown, errors: ValidationError[]]>> | undefined;
  /** Present where the caller can wait for an asynchronous Standard Schema. */
  ask: Ask | undefined;
}

/** One step of a built schema. Serializers read `kind`, `params` and `children`. */
export interface Node {
  readonly kind: string;
  readonly params: Params;
  run: Run;
  /** Present where `run` changes nothing and calls no user code: true exactly when `run` would pass. */
  readonly test?: ((value: unknown) => boolean) | undefined;
  readonly children?: readonly Node[];
  /** The author's own message. */
  readonly message?: string | undefined;
  /** The definition as it was written, where that is not the node itself. */
  source?: unknown;
}

/** What a schema's options and position pass down to the definitions inside it. */
export interface Scope {
  readonly required?: boolean | undefined;
  readonly extra?: Extra | undefined;
  readonly partial?: boolean | undefined;
  /** Cross-field rules, for the next dict alone. */
  readonly rules?: readonly DictRule<never>[] | undefined;
  /** A stack that grows and shrinks as the definition is walked. */
  readonly path: (string | number)[];
  /** One node for each `lazy` getter, which is what keeps a recursive schema finite. */
  readonly lazies: Map<unknown, Node>;
  /** May give a node a faster `run`. */
  readonly optimize?: ((node: Node) => void) | undefined;
}

export type Settings = Omit<Scope, 'path' | 'lazies'>;

/** What a call such as `range(..)` or `all(..)` returns: data until a schema binds it. */
export interface Rule {
  readonly kind: string;
  readonly params: Params;
  '~bind'(scope: Scope): Node;
  /** Present on rules that hold a dict. */
  extend?(more: never): unknown;
  /** Present on a section: itself, merged into a base, where that holds a dict. */
  extending?(base: unknown): unknown;
}

/** No parsed JSON can pass for a rule, since it holds no function. */
export const isRule = (value: unknown): value is Rule =>
  typeof (value as Partial<Rule> | null | undefined)?.['~bind'] === 'function';

export const createContext = (ask?: Ask): Context => ({
  errors: [],
  depth: 0,
  limit: MAX_ERRORS,
  partial: undefined,
  memo: undefined,
  ask,
});
