// What several kinds of node have in common, as far as every bundle needs it. The rest is in nature.ts.
import type { GroupKind } from '../dict/marker-options.js';
import type { TypeKind } from './kinds.js';
import type { DictNode, Key, LeafNode, Node, NodeOf, ParentNode } from './node.js';

export const isDictNode = (node: Node): node is DictNode => node.kind === 'dict';

export const isParent = (node: Node): node is ParentNode => 'children' in node;

export const isLeaf = (node: Node): node is LeafNode => !isParent(node) && !isDictNode(node);

/** It stands for its child, and only gives that settings or a look. */
export const isAlias = (node: Node): node is NodeOf<'schema' | 'section'> =>
  node.kind === 'schema' || node.kind === 'section';

export type WrapperKind = 'schema' | 'section' | 'all' | 'message';

/** It runs its children in turn on the value itself, and judges nothing on its own. */
export const isWrapper = (node: Node): node is NodeOf<WrapperKind> =>
  isAlias(node) || node.kind === 'all' || node.kind === 'message';

/** It accepts or refuses a value, and never changes it. */
export const isCheck = (node: Node): boolean => !!node.test || node.kind === 'check' || node.kind === 'unique';

/** It checks a value's type and no more. */
export const isTypeCheck = (node: Node): node is NodeOf<TypeKind> => !!node.test && 'expected' in node.params;

/** `remove` has put it around a definition, so no author wrote it. */
export const isImplied = (node: Node): boolean => node.kind === 'lenient' || node.kind === 'removed';

export const isLiteralNode = (node: Node): node is NodeOf<'literal'> => node.kind === 'literal';

export const isNull = (node: Node): boolean => isLiteralNode(node) && node.params.value === null;

/** A key that can hold one value only, which its schema gives away. It tells branches apart, and is never a secret. */
export const isTag = (key: Key): boolean => isLiteralNode(key.node);

export const isGrouped = (key: Key): key is Key & { marker: GroupKind } =>
  key.marker === 'exclusive' || key.marker === 'inclusive';
