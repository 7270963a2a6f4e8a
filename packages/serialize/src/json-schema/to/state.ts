import type { Path } from '../../../../core/src/index.js';
import type { Node } from '../../../../core/src/internal.js';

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
  refer(node: Node, walk: Walk): JsonSchema;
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
const ENTANGLED = /^(\$ref|properties|additionalProperties|items|prefixItems)$/;

/** One schema that demands what both do. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  const [a, b] = [first, second].map((json) => Object.keys(json).filter((name) => name !== '$comment')) as [
    string[],
    string[],
  ];
  const comment = [first.$comment, second.$comment].filter(Boolean).join('; ');
  const isNarrowing = [first.type, second.type].sort().join() === 'integer,number';
  const clashes =
    (a.length && b.length && [...a, ...b].includes('$ref')) ||
    (a.some((name) => ENTANGLED.test(name)) && b.some((name) => ENTANGLED.test(name))) ||
    a.some((name) => name in second && first[name] !== second[name] && !(name === 'type' && isNarrowing));
  if (clashes) return { allOf: [first, second] };
  return { ...first, ...second, ...(isNarrowing && { type: 'integer' }), ...(comment && { $comment: comment }) };
}
