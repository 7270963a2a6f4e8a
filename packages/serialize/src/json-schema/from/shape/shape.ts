// The definition that a form is made from. It may say less than the JSON Schema, and should refuse nothing more.

import { all, type Definition, lazy, oneOf, type Path, truthy } from '../../../../../core/src/index.js';
import { lenient } from '../../../../../core/src/internal.js';
import { noted } from '../../../describe/notes.js';
import {
  type Document,
  flatten,
  formatOf,
  hasProperties,
  nestedTooDeeply,
  type Part,
  propertiesOf,
  type Subschema,
  unsupported,
} from '../document/document.js';
import { budgetOf, OverBudget } from '../document/effort.js';
import { decisiveKeywords, saysOnlyType } from '../document/keywords.js';
import { annotationsOf, notesOf } from './annotations.js';
import { allowsNoType, type Branch, choiceIn, testOfBranch } from './branches.js';
import { type Choices, choicesOf } from './choices.js';
import { fileShape } from './files.js';
import { listShape } from './lists.js';
import { objectShape } from './objects.js';
import { toldFromRivals } from './rivals.js';
import { numberShape, textShape } from './scalars.js';
import { judged, type ShapeOptions, type Shaper } from './shaper.js';
import { MAX_WRITTEN_OUT, MIN_SHARED, sharedShape } from './sharing.js';
import { either, hasImpliedType, statedTypes, typesOf } from './types.js';

/** Choices beside each other multiply. One that would make more mixes gets no picker, and shows all its fields. */
const MAX_MIXES = 64;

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
  document.spend?.(flat.length);
  const choices = allowsNoType(document, flat) ? new Map() : choicesOf(document, flat);
  if (choices) return choiceShape(choices, !!tags);
  const choice = choiceIn(document, flat);
  const mixes = shaper.mixes * (choice?.branches.length ?? 1);
  if (choice && (shaper.mixes === 1 || mixes <= MAX_MIXES)) {
    const { branches, shared } = choice;
    const inner = { ...shaper, mixes: choiceIn(document, shared) ? mixes : shaper.mixes };
    const shapes = branches.map((branch) =>
      branchShape({ ...branch, tags: [...(tags ?? []), ...branch.tags] }, shared, inner),
    );
    const isChoice = shapes.filter((shape) => shape !== null).length > 1;
    const alternatives = branches.map((branch, index) => {
      const shape = shapes[index] as Definition;
      if (!isChoice || shape === null) return shape;
      return judged(toldFromRivals(shape, branch, choice, document), testOfBranch(branch, shared, shaper));
    });
    const sharedNames = [...propertiesOf(shared).keys()];
    return noted(either(alternatives), {
      shared: sharedNames.length && branches.length > 1 ? sharedNames : undefined,
      looseType: branches.some((branch) => hasImpliedType([...branch.flat, ...shared])) || undefined,
    });
  }
  const types = typesOf(flat);
  const shape = either(types.map((type) => typeShape(type, flat, shaper, tags ?? [])));
  // A type that is only implied does not rule the others out.
  if (!hasImpliedType(flat)) return shape;
  return noted(types[0] === 'string' || types[0] === 'number' ? lenient(shape) : shape, { looseType: true });
}

/** Whether a subschema does more than name or point at another. */
const isTelling = (part: Subschema) =>
  formatOf([part]) !== undefined || decisiveKeywords(part).some((name) => name !== '$ref' && name !== 'allOf');

const isBareType = (part: Subschema) => saysOnlyType(part) && part.writtenFormat === undefined;

/** Whether a subschema says more of a shape than its type. Many only wrap a reference, and spell out what goes without saying. */
function shapesBeyondType(part: Subschema, { stripsByDefault }: ShapeOptions): boolean {
  const isWrapper = !stripsByDefault && part.type !== undefined && (part.allOf ?? part.$ref) !== undefined;
  const isIdle = (name: string) =>
    (name === 'properties' && !hasProperties([part])) || (name === 'additionalProperties' && part[name] === true);
  const says = (name: string) => !['type', '$ref', 'allOf'].includes(name) && !(isWrapper && isIdle(name));
  return formatOf([part]) !== undefined || decisiveKeywords(part).some(says);
}

/** How often subschemas may be looked at: so many times, and so many more for each that the document has. */
const MAX_STEPS = { base: 150_000, perSubschema: 50 };

/** How many values a form may describe. */
const MAX_VALUES = 200_000;

/** A shape, from when its making begins. */
interface Entry {
  shape?: Definition;
  /** What stands for it inside itself, or everywhere if it is shared. */
  standIn?: Definition;
  /** How many values it describes when it is written out. A stand-in counts as one. */
  size: number;
  uses: number;
}

/** `shared` has the keys of the shapes that are to be written out only once. */
function shapeWith(document: Document, options: ShapeOptions, shared: ReadonlySet<string>) {
  const ids = new Map<Subschema, number>();
  const entries = new Map<string, Entry>();
  const withStandIns: Entry[] = [];
  const whole: Entry = { size: 0, uses: 1 };
  let current = whole;

  const idOf = (part: Subschema) => {
    if (!ids.has(part)) ids.set(part, ids.size);
    return ids.get(part);
  };
  const isMoreThanReference = (part: Subschema) =>
    Object.keys(part).some((name) => name !== '$ref' && name !== '__absolute_ref__');
  const keyOf = (parts: readonly (Part | undefined)[]) =>
    flatten(document, parts).filter(isMoreThanReference).map(idOf).join();

  /** Two references to the same thing differ only in their titles, and must meet as one. So may all that add only a type. */
  function shapeKeyOf(flat: Subschema[]): string {
    const [only] = flat;
    if (only && flat.length === 1 && isBareType(only)) return `(${only.type})`;
    const shaping = flat.filter((part) => shapesBeyondType(part, options));
    return `(${statedTypes(flat) ?? 'any'})${shaping.map(idOf)}`;
  }

  function make(key: string, flat: Subschema[], path: Path, isInSecret: boolean): Entry {
    const outer = current;
    const entry: Entry = { size: 1, uses: 0 };
    entries.set(key, entry);
    current = entry;
    const isSharing = shared.size > 0;
    const shapeInside: Shaper['shapeOf'] = isInSecret ? (parts, at) => shapeOf(parts, at, true) : shapeOf;
    const shaper = { ...options, document, path, mixes: 1, isSharing, isInSecret, shapeOf: shapeInside, keyOf };
    entry.shape = flatShape(flat, shaper);
    current = outer;
    // Hints go by path, so with them a shape serves one place only.
    if (options.hints) entries.delete(key);
    return entry;
  }

  function shapeOf(parts: readonly (Part | undefined)[], path: Path, isSecret = false): Definition {
    const flat = flatten(document, parts);
    const key = `${isSecret ? 'secret' : ''}${shapeKeyOf(flat)}`;
    const entry = entries.get(key) ?? make(key, flat, path, isSecret);
    entry.uses++;
    if (entry.shape !== undefined && (current === whole || !shared.has(key))) {
      current.size += entry.size;
      return entry.shape;
    }
    current.size++;
    if (!entry.standIn) withStandIns.push(entry);
    // It is asked for only after the making has ended.
    const get = () => entry.shape as Definition;
    entry.standIn ??= shared.has(key) ? sharedShape(get) : lazy(get);
    return entry.standIn;
  }

  const shape = shapeOf([document.root], []);
  return { shape, entries, size: withStandIns.reduce((sum, { size }) => sum + size, whole.size) };
}

function boundedShape(document: Document, options: ShapeOptions): Definition {
  const plain = shapeWith(document, options, new Set());
  if (plain.size <= MAX_WRITTEN_OUT) return plain.shape;
  const repeated = [...plain.entries].filter(([, { uses, size }]) => uses > 1 && size >= MIN_SHARED);
  const { shape, size } = repeated.length ? shapeWith(document, options, new Set(repeated.map(([key]) => key))) : plain;
  if (size > MAX_VALUES) throw unsupported(`its form would have more than ${MAX_VALUES} fields`, []);
  return shape;
}

/** The definition for a whole document. One that would take too long is refused. */
export function shapeOfDocument(document: Document, options: ShapeOptions = {}): Definition {
  const spend = budgetOf(MAX_STEPS.base + MAX_STEPS.perSubschema * document.sources.size);
  try {
    return boundedShape({ ...document, spend }, options);
  } catch (error) {
    if (error instanceof OverBudget)
      throw unsupported('its references, alternatives and conditions combine in too many ways', []);
    throw error instanceof RangeError ? nestedTooDeeply() : error;
  }
}
