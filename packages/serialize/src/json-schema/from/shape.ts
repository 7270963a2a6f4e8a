// The definition that a form is made from. It may say less than the JSON Schema, and should refuse nothing more.
import { all } from '../../../../core/src/combinators/all.js';
import { any, maybe } from '../../../../core/src/combinators/any.js';
import { record } from '../../../../core/src/dict/dict.js';
import { lenient } from '../../../../core/src/dict/remove.js';
import { length, range } from '../../../../core/src/rules/bounds.js';
import { multiSelect, oneOf } from '../../../../core/src/rules/choices.js';
import { unique } from '../../../../core/src/rules/collections.js';
import { date, datetime } from '../../../../core/src/rules/dates.js';
import { email, hostname, ip, match } from '../../../../core/src/rules/formats.js';
import { anything, int } from '../../../../core/src/rules/primitives.js';
import { lazy } from '../../../../core/src/structures/lazy.js';
import { exactSequence } from '../../../../core/src/structures/sequences.js';
import type { Definition } from '../../../../core/src/types/rules.js';
import { isOptionValue } from '../../describe/leaves.js';
import { type Document, flatten, keyword, type Part, type Subschema } from './document.js';
import { hasProperties, propertiesShape } from './properties.js';

export interface Shaper {
  document: Document;
  shapeOf(parts: readonly (Part | undefined)[]): Definition;
}

const FORMATS = new Map<unknown, () => Definition>([
  ['email', email],
  ['hostname', hostname],
  ['ipv4', ip],
  ['ipv6', ip],
  ['date', date],
  // The control writes one of the spellings that RFC 3339 allows, and must not refuse the others.
  ['date-time', () => lenient(datetime({ format: '%Y-%m-%dT%H:%M:%SZ' }))],
]);

const pipeline = (first: Definition, ...more: (Definition | false | undefined)[]): Definition => {
  const steps = more.filter(Boolean) as [];
  return steps.length ? all(first, ...steps) : first;
};

const isSpan = (min?: number, max?: number) => (min ?? max) !== undefined && !(Number(min) > Number(max));
const sized = (min?: number, max?: number) => isSpan(min, max) && length({ min, max });

/** A JSON Schema pattern may match anywhere, and ours from the start. */
function searching(pattern: string): Definition | undefined {
  const source = pattern.startsWith('^') && !pattern.includes('|') ? pattern : `[^]*?(?:${pattern})`;
  for (const flags of ['u', '']) {
    try {
      return match(new RegExp(source, flags));
    } catch {
      // Another library's pattern may be valid only without the flag.
    }
  }
  return undefined;
}

function numberShape(flat: Subschema[], base: Definition): Definition {
  const [above, below] = [keyword(flat, 'exclusiveMinimum'), keyword(flat, 'exclusiveMaximum')] as (
    | number
    | undefined
  )[];
  // Zod states the limits of a safe integer, which say nothing to a person.
  const [min, max] = [above ?? keyword(flat, 'minimum'), below ?? keyword(flat, 'maximum')].map((bound) =>
    Math.abs(Number(bound)) === Number.MAX_SAFE_INTEGER ? undefined : bound,
  );
  return pipeline(
    base,
    isSpan(min, max) && range({ min, max, minIncluded: above === undefined, maxIncluded: below === undefined }),
  );
}

/** The values that are allowed, with their titles, where they can be listed. */
export function choicesOf(document: Document, flat: Subschema[]): Map<unknown, string> | undefined {
  const fixed = flat.find((part) => 'const' in part);
  const values: unknown[] | undefined = fixed ? [fixed.const] : keyword(flat, 'enum');
  if (values) {
    const titles = fixed ? [keyword(flat, 'title')] : keyword(flat, 'enumNames');
    return values.every(isOptionValue)
      ? new Map(values.map((value, at) => [value, `${titles?.[at] ?? value}`]))
      : undefined;
  }
  const branches = (keyword(flat, 'oneOf') ?? keyword(flat, 'anyOf'))?.map((branch) =>
    choicesOf(document, flatten(document, [branch])),
  );
  return branches?.length && branches.every(Boolean)
    ? new Map(branches.flatMap((branch) => [...(branch ?? [])]))
    : undefined;
}

function listShape(flat: Subschema[], { document, shapeOf }: Shaper): Definition {
  const items = keyword(flat, 'items');
  const positions = keyword(flat, 'prefixItems') ?? (Array.isArray(items) ? items : undefined);
  const [min, max] = [keyword(flat, 'minItems'), keyword(flat, 'maxItems')];
  if (positions) {
    const tuple = exactSequence(positions.map((part) => shapeOf([part])));
    const isClosed = max === positions.length || items === false || keyword(flat, 'additionalItems') === false;
    return isClosed && min === positions.length ? tuple : lenient(tuple);
  }
  const isUnique = keyword(flat, 'uniqueItems');
  const choices = isUnique && choicesOf(document, flatten(document, [items as Part]));
  const list = choices
    ? multiSelect(choices)
    : items === undefined
      ? Array
      : [shapeOf(flat.map((part) => part.items as Part))];
  return pipeline(list, sized(min, max), isUnique && !choices && unique());
}

function objectShape(flat: Subschema[], shaper: Shaper): Definition {
  if (hasProperties(flat)) return propertiesShape(flat, shaper);
  const values = keyword(flat, 'additionalProperties');
  if (typeof values !== 'object' || keyword(flat, 'patternProperties')) return Object;
  return record(all(shaper.shapeOf([{ type: 'string' }, keyword(flat, 'propertyNames')])), shaper.shapeOf([values]));
}

function typeShape(type: string, flat: Subschema[], shaper: Shaper): Definition {
  if (type === 'integer' || type === 'number') return numberShape(flat, type === 'number' ? Number : int());
  if (type === 'array') return listShape(flat, shaper);
  if (type === 'object') return objectShape(flat, shaper);
  if (type !== 'string') return type === 'null' ? null : Boolean;
  const format = FORMATS.get(keyword(flat, 'format'))?.();
  // Libraries state a format twice, the second time as a long pattern.
  const pattern = !format && keyword(flat, 'pattern');
  return pipeline(
    format ?? String,
    sized(keyword(flat, 'minLength'), keyword(flat, 'maxLength')),
    pattern ? searching(pattern) : undefined,
  );
}

function typesOf(flat: Subschema[]): string[] {
  const stated = flat.flatMap((part) => (part.type ? [[part.type].flat() as string[]] : []));
  if (stated.length) return stated.reduce((fewest, types) => (types.length < fewest.length ? types : fewest));
  return hasProperties(flat) ? ['object'] : keyword(flat, 'items') ? ['array'] : [];
}

const either = (shapes: Definition[]): Definition => {
  const others = shapes.filter((shape) => shape !== null);
  const shape = others.length > 1 ? any(...others) : others[0];
  if (shape === undefined) return shapes.length ? null : anything();
  return others.length < shapes.length ? maybe(shape) : shape;
};

function flatShape(flat: Subschema[], shaper: Shaper): Definition {
  const { document } = shaper;
  const choices = choicesOf(document, flat);
  if (choices) return choices.size === 1 ? ([...choices.keys()][0] as Definition) : oneOf(choices);
  const holder = flat.find((part) => part.oneOf ?? part.anyOf);
  const branches = holder?.oneOf ?? holder?.anyOf ?? [];
  // Branches that only add demands, such as `required`, are not worth a choice of their own.
  if (
    holder &&
    branches.every(
      (branch) => typesOf(flatten(document, [branch])).length || choicesOf(document, flatten(document, [branch])),
    )
  ) {
    const shared = flat.map((part) => (part === holder ? { ...part, oneOf: undefined, anyOf: undefined } : part));
    const isOwn = !typesOf(shared).length;
    return either(
      branches.map((branch) =>
        isOwn ? shaper.shapeOf([branch]) : flatShape([...flatten(document, [branch]), ...shared], shaper),
      ),
    );
  }
  return either(typesOf(flat).map((type) => typeShape(type, flat, shaper)));
}

/** The definition for a whole document. */
export function shapeOfDocument(document: Document): Definition {
  const ids = new Map<Subschema, number>();
  const shapes = new Map<string, Definition | undefined>();
  const recursions = new Map<string, Definition>();
  const shaper: Shaper = {
    document,
    shapeOf(parts) {
      const flat = flatten(document, parts);
      // Two references to the same thing differ only in their titles, and must meet as one.
      const telling = flat.filter((part) =>
        Object.keys(part).some((name) => !/^(\$ref|title|description|default)$/.test(name)),
      );
      const key = telling.map((part) => ids.get(part) ?? ids.set(part, ids.size).size - 1).join();
      if (!shapes.has(key)) {
        shapes.set(key, undefined);
        shapes.set(key, flatShape(flat, shaper));
      }
      const shape = shapes.get(key);
      if (shape !== undefined) return shape;
      const recursion = recursions.get(key) ?? lazy(() => shapes.get(key) as Definition);
      recursions.set(key, recursion);
      return recursion;
    },
  };
  return shaper.shapeOf([document.root]);
}
