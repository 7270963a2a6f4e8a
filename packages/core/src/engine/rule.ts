import type { DictRule } from '../dict/relation.js';
import type { Params } from '../errors/invalid.js';
import type { Extra, Node } from './node.js';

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
  /** The kind of the node that it becomes, or that of a marker, which becomes none. */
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
