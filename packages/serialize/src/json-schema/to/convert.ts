import {
  isLeaf,
  isWrapper,
  type Node,
  type NodeOf,
  type UnionNode,
  type WrapperKind,
} from '../../../../core/src/internal.js';
// biome-ignore lint/suspicious/noImportCycles: a value may be a dict, whose keys have values
import { dictToJson } from './dict.js';
import { boundsOf, type Translation, translateLeaf, UNKNOWN_CHANGE } from './leaves.js';
import { below, both, type Converted, type JsonSchema, omit, type Walk } from './state.js';

/** One rule of a pipeline. */
type Step = Exclude<Node, NodeOf<WrapperKind>>;

const stepsOf = (node: Node): Step[] => (isWrapper(node) ? node.children.flatMap(stepsOf) : [node]);

const convertAll = (nodes: readonly Node[], walk: Walk) => nodes.map((node) => toJson(node, walk));

function either(parts: Converted[]): Converted {
  const [only] = parts;
  return only && parts.length === 1
    ? only
    : { json: { anyOf: parts.map((part) => part.json) }, changes: parts.some((part) => part.changes) };
}

/** A union's key must be there, whatever its branch says, unless it has a default. */
function unionToJson({ children, branches, params }: UnionNode, walk: Walk): Converted {
  const fallback = branches.get(undefined);
  return either(
    children.map((branch) => {
      const { json, changes } = toJson(branch, walk);
      const required = [...new Set([params.key, ...(Array.isArray(json.required) ? json.required : [])])];
      return { json: branch === fallback ? json : { ...json, required }, changes };
    }),
  );
}

function listToJson({ kind, children }: NodeOf<'list' | 'unordered'>, walk: Walk): Converted {
  const { length } = children;
  if (!length) return { json: { type: 'array', maxItems: 0 } };
  const { json: items, changes } = either(convertAll(children, below(walk, 0)));
  const json = { type: 'array', items };
  if (kind === 'list') return { json, changes };
  return { json: omit({ ...json, minItems: length, maxItems: length }, walk, kind), changes };
}

function tupleToJson(children: readonly Node[], walk: Walk): Converted {
  const items = children.map((child, index) => toJson(child, below(walk, index)));
  const positions = items.length ? { [walk.isDraft7 ? 'items' : 'prefixItems']: items.map((item) => item.json) } : {};
  return {
    json: { type: 'array', ...positions, minItems: items.length, maxItems: items.length },
    changes: items.some((item) => item.changes),
  };
}

/** The side of a translation that the walk is for. What that does not say is reported under the rule's kind. */
function sideOf({ input, isExact, output }: Translation, kind: string, walk: Walk): Converted {
  const changes = output !== undefined;
  if (walk.isInput || !output) return { json: isExact ? input : omit(input, walk, kind), changes };
  return { json: Object.keys(output).length ? output : omit(output, walk, kind), changes };
}

/** `type` is what the steps before this one have said of the value. */
function stepToJson(node: Step, walk: Walk, type: unknown): Converted {
  if (isLeaf(node)) return sideOf(translateLeaf(node, type), node.kind, walk);
  switch (node.kind) {
    case 'dict':
      return dictToJson(node, walk);
    case 'lazy':
      return { json: walk.refer(node, walk), changes: true };
    case 'any':
      return either(convertAll(node.children, walk));
    case 'maybe':
      return either([toJson(node.children[0], walk), { json: { type: 'null' } }]);
    case 'union':
      return unionToJson(node, walk);
    case 'list':
    case 'unordered':
      return listToJson(node, walk);
    case 'exact_sequence':
      return tupleToJson(node.children, walk);
    case 'removed':
      return { json: toJson(node.children[0], walk).json, changes: true };
    case 'lenient':
      return { json: {}, changes: true };
    case 'described': {
      const json = walk.isInput ? toJson(node.children[0], walk).json : {};
      return { json: omit(json, walk, 'converted schema'), changes: true };
    }
    case 'some_of':
    case 'cases':
      return sideOf(UNKNOWN_CHANGE, node.kind, walk);
  }
}

/** A range right after `coerce` still holds for input that is a number already. */
function boundsAfterCoerce([first, second]: Step[]): JsonSchema | undefined {
  if (first?.kind !== 'coerce' || second?.kind !== 'range') return undefined;
  const { expected } = first.params;
  return expected === 'number' || expected === 'integer' ? boundsOf(second.params) : undefined;
}

/** `int()` stops where a double stops being exact. That is said only where no tighter bound is. */
const withSafeBounds = (json: JsonSchema): JsonSchema => ({
  ...(!('exclusiveMinimum' in json) && { minimum: Number.MIN_SAFE_INTEGER }),
  ...(!('exclusiveMaximum' in json) && { maximum: Number.MAX_SAFE_INTEGER }),
  ...json,
});

/**
 * The input side is what the steps up to the first change demand. The output side is what the last change gives,
 * and what the steps after it demand.
 */
export function toJson(node: Node, walk: Walk): Converted {
  let json: JsonSchema = {};
  let changes = false;
  let isInteger = false;
  const steps = stepsOf(node);
  for (const [index, step] of steps.entries()) {
    if (changes && walk.isInput) {
      const bounds = (index === 1 && boundsAfterCoerce(steps)) || {};
      json = omit(both(json, bounds), walk, step.kind);
      continue;
    }
    const next = stepToJson(step, walk, json.type);
    const startsAnew = next.changes && !walk.isInput;
    json = startsAnew ? next.json : both(json, next.json);
    isInteger = step.kind === 'integer' || (isInteger && !startsAnew);
    changes ||= !!next.changes;
  }
  return { json: isInteger ? withSafeBounds(json) : json, changes };
}
