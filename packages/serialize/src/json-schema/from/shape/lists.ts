import { any, type Definition, exactSequence, multiSelect, unique } from '../../../../../core/src/index.js';
import { lenient } from '../../../../../core/src/internal.js';
import { noted } from '../../../describe/notes.js';
import { flatten, keyword, type Part, partOfItem, type Subschema } from '../document/document.js';
import { annotationsOf, notesOf } from './annotations.js';
import { choicesOf } from './choices.js';
import { pipeline, sizeRule } from './scalars.js';
import type { Shaper } from './shaper.js';
import { either } from './types.js';

const MAX_ROWS_AT_START = 20;

/** The shape of an item or of a record's value, with the title and default that it has no key for. */
export function itemShape(shaper: Shaper, parts: readonly Part[], step: string | number): Definition {
  const options = annotationsOf(shaper.document, parts);
  const { hidden: _, ...notes } = notesOf(options);
  const secrecy = options.secret && { secret: true, default: undefined };
  return noted(shaper.shapeOf(parts, [...shaper.path, step]), { ...notes, ...secrecy });
}

/** The shape of a row that may be of several kinds. A form cannot tell which one a secret was, so then all are. */
export function rowShape(
  shaper: Shaper,
  kinds: readonly Part[][],
  stepOf: (index: number) => string | number,
): Definition {
  const shapes = new Set(kinds.map((parts, index) => itemShape(shaper, parts, stepOf(index))));
  const isSecret = shapes.size > 1 && kinds.some((parts) => annotationsOf(shaper.document, parts).secret);
  return noted(either([...shapes]), { secret: isSecret || undefined });
}

const rowsAtStartOf = (flat: Subschema[]) => Math.min(keyword(flat, 'minItems') ?? 0, MAX_ROWS_AT_START) || undefined;

/** With more items after the fixed ones, it is a list. The last of the kinds is that of those. */
function openTupleShape(flat: Subschema[], kinds: Part[][], shaper: Shaper): Definition {
  const listOf = (item: Definition, fixedRows?: number) =>
    noted(pipeline([item], sizeRule(flat, 'Items')), { fixedRows, rowsAtStart: rowsAtStartOf(flat) });
  if (kinds.some((parts) => annotationsOf(shaper.document, parts).secret))
    return listOf(rowShape(shaper, kinds, (index) => index));
  // Each must stay a branch at its index, and a bare constant or null would be folded into the union.
  const branches = kinds.map((parts, index) => noted(itemShape(shaper, parts, index), { position: index }));
  return listOf(any(...branches), kinds.length - 1);
}

function tupleShape(flat: Subschema[], size: number, shaper: Shaper): Definition {
  const kinds = Array.from({ length: size + 1 }, (_, index) => flat.flatMap((part) => partOfItem(part, index) ?? []));
  const [least = 0, most, further] = [keyword(flat, 'minItems'), keyword(flat, 'maxItems'), keyword(flat, 'items')];
  const isClosed = (most !== undefined && most <= size) || further === false;
  if (!isClosed && further !== undefined) return openTupleShape(flat, kinds, shaper);
  const tuple = exactSequence(kinds.slice(0, size).map((parts, index) => itemShape(shaper, parts, index)));
  if (isClosed && least >= size) return tuple;
  return noted(lenient(tuple), { lengthMin: least < size ? least : undefined });
}

export function listShape(flat: Subschema[], shaper: Shaper): Definition {
  const { document } = shaper;
  const size = keyword(flat, 'prefixItems')?.length;
  if (size) return tupleShape(flat, size, shaper);
  const items = flat.flatMap((part) => (part.items as Part | undefined) ?? []);
  const choices = choicesOf(document, flatten(document, items));
  if (choices) return pipeline(multiSelect(choices), sizeRule(flat, 'Items'));
  const list = pipeline(
    [itemShape(shaper, items, 0)],
    sizeRule(flat, 'Items'),
    keyword(flat, 'uniqueItems') && unique(),
  );
  return noted(list, { rowsAtStart: rowsAtStartOf(flat) });
}
