import { lenient } from '../../../../../core/src/dict/remove.js';
import { multiSelect } from '../../../../../core/src/rules/choices.js';
import { unique } from '../../../../../core/src/rules/collections.js';
import { exactSequence } from '../../../../../core/src/structures/sequences.js';
import type { Definition } from '../../../../../core/src/types/rules.js';
import { flatten, keyword, type Part, partOfItem, type Subschema } from '../document/document.js';
import { annotationsOf, notesOf } from './annotations.js';
import { choicesOf } from './choices.js';
import { pipeline, sizeRule } from './scalars.js';
import { noted, type Shaper } from './shaper.js';
import { either } from './types.js';

const MAX_ROWS_AT_START = 20;

/** The shape of an item or of a record's value, with the title and default that it has no key for. */
export function itemShape(shaper: Shaper, parts: readonly Part[], step: string | number): Definition {
  const { hidden: _, ...notes } = notesOf(annotationsOf(shaper.document, parts));
  return noted(shaper.shapeOf(parts, [...shaper.path, step]), notes);
}

function tupleShape(flat: Subschema[], size: number, shaper: Shaper): Definition {
  const shapeAt = (index: number) =>
    itemShape(
      shaper,
      flat.flatMap((part) => partOfItem(part, index) ?? []),
      index,
    );
  const positions = Array.from({ length: size }, (_, index) => shapeAt(index));
  const [least = 0, most, further] = [keyword(flat, 'minItems'), keyword(flat, 'maxItems'), keyword(flat, 'items')];
  const isClosed = (most !== undefined && most <= size) || further === false;
  // With items of its own kind after the fixed ones, it is a list whose rows each pick one of the kinds.
  if (!isClosed && typeof further === 'object')
    return pipeline([either([...new Set([...positions, shapeAt(size)])])], sizeRule(flat, 'Items'));
  const tuple = exactSequence(positions);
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
  return noted(list, { rowsAtStart: Math.min(keyword(flat, 'minItems') ?? 0, MAX_ROWS_AT_START) || undefined });
}
