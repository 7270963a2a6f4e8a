import { isImplied, isNull, isWrapper, type Node } from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import { type Place, UNSUPPORTED } from './state.js';

/** Adds a wrapper's notes to the finished descriptor of a node. */
export type Annotate = (descriptor: Descriptor, node: Node, place: Place) => void;

/** One rule of a pipeline, with what the wrappers around it add. */
export interface Step {
  node: Node;
  /** Inside `maybe`, so `null` goes past it. */
  nullable: boolean;
  message?: string | undefined;
  collapsed?: boolean | undefined;
  annotate?: Annotate | undefined;
  /** What the custom serializer says of it. */
  custom?: Descriptor;
}

export const withoutNull = (nodes: readonly Node[]): Node[] => nodes.filter((node) => !isNull(node));

function customOf(node: Node, { options }: Place): Descriptor | undefined {
  const { source = node } = node;
  const custom = isImplied(node) ? undefined : options.customSerializer?.(source);
  if (!custom || custom === UNSUPPORTED) return undefined;
  // Array.isArray() does not rule a readonly list out of the other branch.
  return Array.isArray(custom) ? { type: 'expandable', schema: custom } : (custom as Descriptor);
}

/** The rules that a value goes through, in order, with no wrapper left among them. Outer wrappers win. */
export function stepsOf(step: Step, place: Place): Step[] {
  const { node } = step;
  const custom = customOf(node, place);
  if (custom) return [{ ...step, custom }];
  if (node.kind === 'maybe') return stepsOf({ ...step, node: node.children[0], nullable: true }, place);
  if (node.kind === 'any') {
    const [only, ...others] = withoutNull(node.children);
    const nullable = step.nullable || node.children.some(isNull);
    return only && !others.length ? stepsOf({ ...step, node: only, nullable }, place) : [{ ...step, nullable }];
  }
  if (!isWrapper(node)) return [step];
  const { nullable, message = node.message, collapsed = node.params.collapsed } = step;
  // Only this package makes notes, and core does not know how they are added.
  const annotate = (node.params.within?.(step.annotate) as Annotate | undefined) ?? step.annotate;
  return node.children.flatMap((child) => stepsOf({ node: child, nullable, message, collapsed, annotate }, place));
}
