import type { Path } from '../../../../core/src/index.js';
import type { NodeOf } from '../../../../core/src/internal.js';

export type JsonSchema = Record<string, unknown>;

/** A rule that the JSON Schema does not enforce. */
export interface Omission {
  path: Path;
  rule: string;
}

/** Where the walk over a schema stands. */
export interface Walk {
  readonly isInput: boolean;
  readonly isDraft7: boolean;
  /** Inside a secret, whose defaults must not show. */
  readonly isSecret?: boolean | undefined;
  readonly path: Path;
  readonly omissions: Omission[];
  /** The reference to a recursive node's definition. */
  refer(node: NodeOf<'lazy'>, walk: Walk): JsonSchema;
}

export interface Converted {
  json: JsonSchema;
  /** The output may differ from the input, so a later step does not see what this one saw. */
  changes?: boolean;
}

export const below = (walk: Walk, key: string | number): Walk => ({ ...walk, path: [...walk.path, key] });

/** Reports a rule as left out, also in the document itself. */
export function omit(json: JsonSchema, walk: Walk, rule: string): JsonSchema {
  walk.omissions.push({ path: walk.path, rule });
  return { ...json, $comment: json.$comment ? `${json.$comment}, ${rule}` : `Not enforced here: ${rule}` };
}

/** Keywords whose meaning depends on their neighbours, and which therefore cannot be merged. */
const ENTANGLED = new Set(['$ref', 'properties', 'additionalProperties', 'items', 'prefixItems']);

const keywordsOf = (json: JsonSchema) => Object.keys(json).filter((name) => name !== '$comment');

/** Whether one says `integer` and the other `number`. */
const isNarrowing = (first: JsonSchema, second: JsonSchema) =>
  [first.type, second.type].includes('integer') && [first.type, second.type].includes('number');

/** Whether the keywords of two schemas would mean something else in one. */
function clash(first: JsonSchema, second: JsonSchema): boolean {
  const sides = [keywordsOf(first), keywordsOf(second)];
  if (sides.some((names) => !names.length)) return false;
  if (sides.some((names) => names.includes('$ref'))) return true;
  if (sides.every((names) => names.some((name) => ENTANGLED.has(name)))) return true;
  const differing = keywordsOf(first).filter((name) => name in second && first[name] !== second[name]);
  return differing.some((name) => name !== 'type' || !isNarrowing(first, second));
}

/** One schema that demands what both do. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (clash(first, second)) return { allOf: [first, second] };
  const merged = { ...first, ...second };
  if (isNarrowing(first, second)) merged.type = 'integer';
  const comment = [first.$comment, second.$comment].filter(Boolean).join('; ');
  if (comment) merged.$comment = comment;
  return merged;
}
