// The tree that a definition is bound into. A `switch` on `kind` narrows a node's params and children.
import type { KeyOptions, MarkerKind } from '../dict/marker-options.js';
import type { Dict } from '../values/shape.js';
import type { Context, FAILED, Run } from './context.js';
import type { AnyChildrenKind, Kind, LeafKind, ParamsByKind, SingleChildKind, SomeChildrenKind } from './kinds.js';

export type Extra = 'prevent' | 'allow' | 'remove';
export type Test = (value: unknown) => boolean;
export type Report = (context: Context) => typeof FAILED;
export type NonEmpty<T> = readonly [T, ...T[]];

interface Base<K extends Kind> {
  readonly kind: K;
  readonly params: ParamsByKind[K];
  run: Run;
  /** Present where `run` changes nothing and calls no user code: true exactly when `run` would pass. */
  readonly test?: Test | undefined;
  /** Records the error of a value that has failed `test`. Only a check has it, whose error is the same for any value. */
  readonly report?: Report | undefined;
  /** The author's own message. */
  readonly message?: string | undefined;
  /** The definition as it was written, where that is not the node itself. */
  source?: unknown;
}

interface WithOne<K extends Kind> extends Base<K> {
  readonly children: readonly [Node];
}

interface WithSome<K extends Kind> extends Base<K> {
  readonly children: NonEmpty<Node>;
}

interface WithAny<K extends Kind> extends Base<K> {
  readonly children: readonly Node[];
}

export interface UnionNode extends WithSome<'union'> {
  /** The branch for each value of the key; under undefined, the one whose key has a default. */
  readonly branches: ReadonlyMap<unknown, Node>;
}

/** One fixed key of a dict. */
export interface Key {
  readonly name: string;
  readonly node: Node;
  /** The node's test, where a value that passes it can simply be assigned to the output. */
  readonly test: Test | undefined;
  readonly required: boolean;
  readonly marker: MarkerKind;
  options: KeyOptions;
  readonly fallback: unknown;
}

/** What a rule across the keys of a dict says about itself. */
export interface CrossRule<Name extends string = string> {
  readonly kind: 'rule' | 'at_least_one' | 'exactly_one';
  readonly keys: readonly Name[];
  /** The key that gets the error; without one, the dict does. */
  readonly at?: string | undefined;
  readonly message?: string | undefined;
}

export interface DictNode extends Base<'dict'> {
  readonly keys: readonly Key[];
  readonly extra: Extra;
  readonly rules: readonly CrossRule[];
  /** Validates the values of the fixed keys, and gives their results. Absent where each key can be checked alone. */
  readonly runKeys: ((given: unknown[], context: Context) => unknown[]) | undefined;
  /** Deals with the keys of the input that are not fixed. */
  readonly runRest: (names: string[], input: Dict, output: Dict, context: Context) => void;
  readonly patterns?: readonly (readonly [key: Node, value: Node])[];
}

type Leaves = { [K in LeafKind]: Base<K> };

type Parents = { [K in SingleChildKind]: WithOne<K> } & {
  [K in SomeChildrenKind]: K extends 'union' ? UnionNode : WithSome<K>;
} & { [K in AnyChildrenKind]: WithAny<K> };

export type LeafNode = Leaves[LeafKind];

/** Reading the children of a `lazy` node binds them. */
export type ParentNode = Parents[keyof Parents];

/** One step of a built schema. */
export type Node = LeafNode | ParentNode | DictNode;

export type NodeOf<K extends Kind> = (Leaves & Parents & { dict: DictNode })[K];
