import { isDictNode, type Node } from '../../../../core/src/internal.js';
import { dictToJson } from './dict.js';
import { checkToJson, transformToJson } from './leaves.js';
import { below, both, type Converted, type JsonSchema, omit, type Walk } from './state.js';

const stepsOf = (node: Node): Node[] =>
  /^(all|schema|section|message)$/.test(node.kind) ? (node.children ?? []).flatMap(stepsOf) : [node];

function either(parts: Converted[]): Converted {
  const [only] = parts;
  return only && parts.length === 1
    ? only
    : { json: { anyOf: parts.map((part) => part.json) }, changes: parts.some((part) => part.changes) };
}

/** A union's key must be there, whatever its branch says, unless it has a default. */
function unionToJson(node: Node & { branches?: Map<unknown, Node> }, walk: Walk): Converted {
  const fallback = node.branches?.get(undefined);
  return either(
    (node.children ?? []).map((branch) => {
      const { json, changes } = toJson(branch, walk);
      const required = [...new Set([node.params.key, ...((json.required as string[] | undefined) ?? [])])];
      return { json: branch === fallback ? json : { ...json, required }, changes };
    }),
  );
}

function containerToJson(node: Node, walk: Walk): Converted | undefined {
  if (isDictNode(node)) return dictToJson(node, walk);
  if (node.kind === 'lazy') return { json: walk.refer(node, walk), changes: true };
  const { kind, children = [] } = node;
  const parts = (inner: (index: number) => Walk) => children.map((child, index) => toJson(child, inner(index)));
  switch (kind) {
    case 'any':
      return either(parts(() => walk));
    case 'maybe':
      return either([...parts(() => walk), { json: { type: 'null' } }]);
    case 'union':
      return unionToJson(node, walk);
    case 'removed':
      return { json: either(parts(() => walk)).json, changes: true };
    case 'list':
    case 'unordered': {
      if (!children.length) return { json: { type: 'array', maxItems: 0 } };
      const { json: items, changes } = either(parts(() => below(walk, 0)));
      const json = { type: 'array', items };
      return {
        json:
          kind === 'list' ? json : omit({ ...json, minItems: children.length, maxItems: children.length }, walk, kind),
        changes,
      };
    }
    case 'exact_sequence': {
      const items = parts((index) => below(walk, index));
      const positions = items.length
        ? { [walk.isDraft7 ? 'items' : 'prefixItems']: items.map((item) => item.json) }
        : {};
      return {
        json: { type: 'array', ...positions, minItems: items.length, maxItems: items.length },
        changes: items.some((item) => item.changes),
      };
    }
    case 'lenient':
      return { json: {}, changes: true };
    case 'described':
      return {
        json: omit(walk.isInput ? either(parts(() => walk)).json : {}, walk, 'converted schema'),
        changes: true,
      };
  }
  return undefined;
}

function stepToJson(node: Node, walk: Walk, type: unknown): Converted {
  const container = containerToJson(node, walk);
  if (container) return container;
  if (node.test || node.kind === 'check' || node.kind === 'unique') {
    const isText = /^(date|datetime|match|fqdnurl|host|decimal)$/.test(node.kind);
    return { json: checkToJson(node, type) ?? omit(isText ? { type: 'string' } : {}, walk, node.kind) };
  }
  const { input, output, isExact } = transformToJson(node);
  if (walk.isInput) return { json: isExact ? input : omit(input, walk, node.kind), changes: true };
  return { json: Object.keys(output).length ? output : omit(output, walk, node.kind), changes: true };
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
      // A range after coerce still holds for input that is a number already.
      const isCoerced =
        step.kind === 'range' && index === 1 && /^(integer|number)$/.test(`${steps[0]?.params.expected}`);
      const { type: _, ...bounds } = (isCoerced && checkToJson(step, undefined)) || {};
      json = omit(both(json, bounds), walk, step.kind);
      continue;
    }
    const next = stepToJson(step, walk, json.type);
    json = next.changes && !walk.isInput ? next.json : both(json, next.json);
    isInteger = step.kind === 'integer' || (isInteger && (walk.isInput || !next.changes));
    changes ||= !!next.changes;
  }
  return { json: isInteger ? withSafeBounds(json) : json, changes };
}
