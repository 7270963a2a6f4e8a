// Depending on its version, Zod leaves a default with a bigint out of its JSON Schema or fails on it.
import { twinsBy } from '../twins.js';
import { toWire } from '../wire.js';
import { copyNode } from './copy.js';
import type { MetaOf } from './markers.js';
import { type Def, defOf, hasDefault, isBigIntLiteral, nodesIn, type Zod4 } from './nodes.js';

const isBigInt = (def: Def) => def.type === 'bigint' || isBigIntLiteral(def);

function asText(def: Def): Partial<Def> {
  const { catchValue } = def;
  if (catchValue) return { catchValue: (context) => toWire(catchValue(context)) };
  if (!hasDefault(def)) return {};
  return {
    get defaultValue() {
      return toWire(def.defaultValue);
    },
  };
}

/** The schema to describe, with the reader of its metadata. Where it has a bigint, that is a copy with defaults of text. */
export function withWireDefaults(root: Zod4, metaOf: MetaOf): { root: Zod4; metaOf: MetaOf } {
  if (!nodesIn(root).map(defOf).some(isBigInt)) return { root, metaOf };
  const originals = new Map<Zod4, Zod4>();
  const twinOf = twinsBy<Zod4>((node, side) => {
    const twin = copyNode(node, side, asText(defOf(node)));
    originals.set(twin, node);
    return twin;
  });
  return { root: twinOf(root), metaOf: (node) => metaOf(originals.get(node) ?? node) };
}
