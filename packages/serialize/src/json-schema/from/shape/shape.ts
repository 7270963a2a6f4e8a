// The definition that a form is made from. It may say less than the JSON Schema, and should refuse nothing more.
import { all, type Definition, lazy, oneOf, type Path, truthy } from '../../../../../core/src/index.js';
import { lenient } from '../../../../../core/src/internal.js';
import { type Document, flatten, formatOf, type Part, propertiesOf, type Subschema } from '../document/document.js';
import { decisiveKeywords } from '../document/keywords.js';
import { annotationsOf, notesOf } from './annotations.js';
import { type Branch, choiceIn } from './branches.js';
import { type Choices, choicesOf } from './choices.js';
import { fileShape } from './files.js';
import { listShape } from './lists.js';
import { objectShape } from './objects.js';
import { numberShape, textShape } from './scalars.js';
import { noted, type ShapeOptions, type Shaper } from './shaper.js';
import { either, statedTypes, typesOf } from './types.js';

function typeShape(type: string, flat: Subschema[], shaper: Shaper, tags: readonly string[]): Definition {
  if (type === 'integer' || type === 'number') return numberShape(flat, type);
  if (type === 'string') return textShape(flat);
  if (type === 'array') return listShape(flat, shaper);
  if (type === 'object') return fileShape(flat) ?? objectShape(flat, shaper, tags);
  return type === 'null' ? null : Boolean;
}

function choiceShape(choices: Choices, isBranch: boolean): Definition {
  const [only] = choices.keys();
  if (choices.size !== 1) return oneOf(choices);
  // A value that must be true is a consent, which no form may give for the person.
  return only === true && !isBranch ? all(Boolean, truthy()) : (only as Definition);
}

function branchShape({ part, flat, tags, label }: Branch, shared: Subschema[], shaper: Shaper): Definition {
  const standsAlone = !shared.some(isTelling) && !tags.length && !choicesOf(shaper.document, flat);
  const shape = standsAlone ? shaper.shapeOf([part], shaper.path) : flatShape([...flat, ...shared], shaper, tags);
  const { help, placeholder, unit, widget, deprecated } = notesOf(annotationsOf(shaper.document, [part]));
  return shape === null ? shape : noted(shape, { label, help, placeholder, unit, widget, deprecated });
}

/** `tags` is given for a branch: its constant keys that pick it. */
function flatShape(flat: Subschema[], shaper: Shaper, tags?: readonly string[]): Definition {
  const { document } = shaper;
  const choices = choicesOf(document, flat);
  if (choices) return choiceShape(choices, !!tags);
  const choice = choiceIn(document, flat);
  if (choice) {
    const { branches, shared } = choice;
    const shapes = branches.map((branch) =>
      branchShape({ ...branch, tags: [...(tags ?? []), ...branch.tags] }, shared, shaper),
    );
    const sharedNames = [...propertiesOf(shared).keys()];
    return noted(either(shapes), { shared: sharedNames.length && branches.length > 1 ? sharedNames : undefined });
  }
  const types = typesOf(flat);
  const shape = either(types.map((type) => typeShape(type, flat, shaper, tags ?? [])));
  // A type that is only implied does not rule the others out.
  const isScalarGuess = !statedTypes(flat) && (types[0] === 'string' || types[0] === 'number');
  return isScalarGuess ? lenient(shape) : shape;
}

/** Whether a subschema does more than name or point at another. */
const isTelling = (part: Subschema) =>
  formatOf([part]) !== undefined || decisiveKeywords(part).some((name) => name !== '$ref' && name !== 'allOf');

/** The definition for a whole document. */
export function shapeOfDocument(document: Document, options: ShapeOptions = {}): Definition {
  const ids = new Map<Subschema, number>();
  const shapes = new Map<string, Definition>();
  /** The shapes that are being made, each with the lazy that stands for it meanwhile. */
  const open = new Map<string, Definition>();

  const idOf = (part: Subschema) => {
    if (!ids.has(part)) ids.set(part, ids.size);
    return ids.get(part);
  };
  const isMoreThanReference = (part: Subschema) =>
    Object.keys(part).some((name) => name !== '$ref' && name !== '__absolute_ref__');
  const keyOf = (parts: readonly (Part | undefined)[]) =>
    flatten(document, parts).filter(isMoreThanReference).map(idOf).join();

  /** Two references to the same thing differ only in their titles, and must meet as one. So may all bare types. */
  const shapeKeyOf = (flat: Subschema[]) =>
    flat
      .filter(isTelling)
      .map((part) =>
        part.type && decisiveKeywords(part).length === 1 && !formatOf([part]) ? `(${part.type})` : idOf(part),
      )
      .join();

  const { hints, stripsByDefault } = options;
  function shapeOf(parts: readonly (Part | undefined)[], path: Path): Definition {
    const flat = flatten(document, parts);
    const key = shapeKeyOf(flat);
    // Hints go by path, so with them a shape serves one place only.
    const known = open.get(key) ?? (hints ? undefined : shapes.get(key));
    if (known !== undefined) return known;
    open.set(
      key,
      lazy(() => shape),
    );
    const shape = flatShape(flat, { hints, stripsByDefault, document, path, shapeOf, keyOf });
    open.delete(key);
    shapes.set(key, shape);
    return shape;
  }
  return shapeOf([document.root], []);
}
