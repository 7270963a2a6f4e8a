// Zod 3 writes no JSON Schema, so that of its input side is written here.
import { isOptionValue } from '../../describe/leaves.js';
import { defined } from '../../describe/state.js';
import { Factories } from '../factories.js';
import { branchJudges } from '../judges.js';
import type { Json, Reading } from '../reading.js';
import { omissionsIn } from '../ungivable.js';
import { dropUnsure } from '../unsure.js';
import { BIGINT_JSON, DATE_JSON, toWire } from '../wire.js';
import { demandOf, isOptional, type JudgeAbsence } from './demands.js';
import { chainOf, type Def, type DefOf, innerOf, isPreprocess, type Zod3 } from './nodes.js';
import { changesText, numberJson, textJson } from './scalars.js';

/** What the description of one node needs of the whole. */
interface Writer {
  jsonOf(node: Zod3): Json;
  /** The same for an option of a union. */
  optionOf(node: Zod3): Json;
  judgeAbsence: JudgeAbsence;
  /** Whether the form has this key, or the option at this index. */
  has(part: string | number): boolean;
}

const NO_VALUE = { not: {} };

function objectJson({ shape, catchall, unknownKeys }: DefOf<'ZodObject'>, { jsonOf, judgeAbsence, has }: Writer): Json {
  const entries = Object.entries(shape()).filter(([name, value]) => has(name) && value._def.typeName !== 'ZodVoid');
  const required = entries.filter(([, value]) => !isOptional(value, judgeAbsence)).map(([name]) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(entries.map(([name, value]) => [name, jsonOf(value)])),
    required,
    additionalProperties: catchall._def.typeName === 'ZodNever' ? unknownKeys === 'passthrough' : jsonOf(catchall),
  };
}

/** Each side of an intersection also takes the other's keys. */
function opened({ additionalProperties, ...json }: Json): Json {
  return additionalProperties === false ? json : { ...json, additionalProperties };
}

function tupleJson(items: Json[], rest?: Json): Json {
  return { type: 'array', prefixItems: items, minItems: items.length, items: rest ?? false };
}

function choicesJson(values: unknown[]): Json {
  const sent = values.map(toWire).filter(isOptionValue);
  return sent.length ? { enum: sent } : NO_VALUE;
}

/** TypeScript also maps each number of an enum back to its name. */
const membersOf = (values: Record<string, string | number>) =>
  Object.values(values).filter((value) => typeof value === 'number' || typeof values[value] !== 'number');

function ownJson(node: Zod3, writer: Writer): Json {
  const { _def: def } = node;
  const { jsonOf, optionOf, has } = writer;
  const anyOf = (options: (Zod3 | null)[]) => ({
    anyOf: options.filter((_, index) => has(index)).map((option) => (option ? optionOf(option) : { type: 'null' })),
  });
  switch (def.typeName) {
    case 'ZodString':
      return textJson(def.checks);
    case 'ZodNumber':
      return numberJson(def.checks);
    case 'ZodBigInt':
      return BIGINT_JSON;
    case 'ZodDate':
      return DATE_JSON;
    case 'ZodBoolean':
      return { type: 'boolean' };
    case 'ZodNull':
      return { type: 'null' };
    case 'ZodUndefined':
    case 'ZodNever':
      return NO_VALUE;
    case 'ZodLiteral':
      return choicesJson([def.value]);
    case 'ZodEnum':
      return choicesJson(def.values);
    case 'ZodNativeEnum':
      return choicesJson(membersOf(def.values));
    case 'ZodObject':
      return objectJson(def, writer);
    case 'ZodArray': {
      const [minItems, maxItems] = [def.minLength, def.maxLength].map((size) => (def.exactLength ?? size)?.value);
      return { type: 'array', items: jsonOf(def.type), minItems, maxItems };
    }
    case 'ZodTuple':
      return tupleJson(def.items.map(jsonOf), def.rest ? jsonOf(def.rest) : undefined);
    case 'ZodRecord':
      return {
        type: 'object',
        propertyNames: keyJson(jsonOf(def.keyType)),
        additionalProperties: jsonOf(def.valueType),
      };
    // A set or a map is asked for only where a preprocess makes it, most likely of a list.
    case 'ZodSet': {
      const [minItems, maxItems] = [def.minSize?.value, def.maxSize?.value];
      return { type: 'array', items: jsonOf(def.valueType), uniqueItems: true, minItems, maxItems };
    }
    case 'ZodMap':
      return { type: 'array', items: tupleJson([jsonOf(def.keyType), jsonOf(def.valueType)]) };
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion':
      return anyOf(def.options);
    case 'ZodNullable':
      return anyOf([def.innerType, null]);
    case 'ZodIntersection':
      return { allOf: [def.left, def.right].map(jsonOf).map(opened) };
    case 'ZodDefault':
      return { ...jsonOf(def.innerType), default: toWire(def.defaultValue()) };
    default: {
      const inner = innerOf(node);
      return inner ? jsonOf(inner) : {};
    }
  }
}

/** A key is a text, whatever a schema that coerces makes of it. */
const keyJson = (json: Json) => (json.type === 'string' || json.enum ? json : undefined);

const isDate = (def: Def) => def.typeName === 'ZodDate';

function corrected(node: Zod3, own: Json): Json {
  const { _def: def } = node;
  const json = { ...own, ...defined({ description: def.description }) };
  const checks = def.typeName === 'ZodString' ? def.checks : [];
  const changesValue = def.typeName === 'ZodCatch' || isPreprocess(def) || checks.some(changesText);
  // The format of a date refuses nothing, and picks its control.
  if (!chainOf(node).some(isDate))
    dropUnsure(
      json,
      changesValue,
      checks.map(({ regex }) => regex),
    );
  return json;
}

/** `.default(() => new Date())` must not stay at the moment of the conversion. */
function factoryOf(node: Zod3): (() => unknown) | undefined {
  const { _def: def } = node;
  return def.typeName === 'ZodDefault' && chainOf(node).some(isDate) ? () => toWire(def.defaultValue()) : undefined;
}

export function describeZod3(
  root: Zod3,
  judgeAbsence: JudgeAbsence,
  validatorOf: (node: Zod3) => Reading['validate'],
): Omit<Reading, 'validate'> {
  const omissions = omissionsIn(root, (node) => demandOf(node, judgeAbsence));
  const factories = new Factories();
  const { keywordFor, judgeOf } = branchJudges();
  const optionOf = (node: Zod3) => ({ ...jsonOf(node), ...keywordFor(() => validatorOf(node)) });
  const written = new Map<Zod3, Json>();
  /** The nodes that are being written, and of those that were met again meanwhile, their names under `$defs`. */
  const open = new Set<Zod3>();
  const names = new Map<Zod3, string>();
  const $defs: Json = {};

  function referenceTo(node: Zod3): Json {
    if (!names.has(node)) names.set(node, `__schema${names.size}`);
    return { $ref: `#/$defs/${names.get(node)}` };
  }

  function write(node: Zod3): Json {
    const has = (part: string | number) => !omissions.get(node)?.has(part);
    open.add(node);
    const json = {
      ...corrected(node, ownJson(node, { jsonOf, optionOf, judgeAbsence, has })),
      ...factories.keywordFor(factoryOf(node)),
    };
    open.delete(node);
    const name = names.get(node);
    if (!name) return json;
    $defs[name] = json;
    return referenceTo(node);
  }

  function jsonOf(node: Zod3): Json {
    if (open.has(node)) return referenceTo(node);
    const json = written.get(node) ?? write(node);
    written.set(node, json);
    return json;
  }

  return { jsonSchema: { ...jsonOf(root), $defs }, hints: factories.hints(), judgeOf };
}
