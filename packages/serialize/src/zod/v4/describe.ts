// Zod writes the JSON Schema. This adds what it has no word for, and takes out what would mislead a form.
import { fresh, isDict } from '../../../../core/src/internal.js';
import { defined } from '../../describe/state.js';
import { Factories } from '../factories.js';
import { branchJudges } from '../judges.js';
import type { Json, Reading } from '../reading.js';
import { omissionsIn } from '../ungivable.js';
import { dropUnsure } from '../unsure.js';
import { BIGINT_JSON, DATE_JSON, toWire } from '../wire.js';
import { demandOf } from './demands.js';
import { describeFile, isFile } from './files.js';
import { type MarkersOf, type MetaOf, markerReader } from './markers.js';
import { chainOf, defOf, hasDefault, isBigIntLiteral, isDate, isPreprocess, nodesIn, type Zod4 } from './nodes.js';
import { withWireDefaults } from './wire-defaults.js';

/** What is needed of Zod itself. */
export interface Zod4Tools {
  metaOf: MetaOf;
  /** Zod's `toJSONSchema` for the input side. */
  toJsonSchema(node: Zod4, options: Json): unknown;
  /** The source of Zod's usual pattern for an address, where it is known. */
  emailPattern?: string;
}

/** The keywords for a value that travels as text. */
function wireKeywordsOf(node: Zod4): Json | undefined {
  const def = defOf(node);
  if (isDate(node)) return DATE_JSON;
  if (def.type === 'bigint') return BIGINT_JSON;
  // Zod writes it as a number, which may have lost digits.
  return isBigIntLiteral(def) ? { type: undefined, const: undefined, enum: toWire(def.values) } : undefined;
}

/** `.default(() => new Date())` must not stay at the moment of the conversion. */
function factoryOf(node: Zod4, markersOf: MarkersOf): (() => unknown) | undefined {
  const { default: marked } = markersOf(node);
  if (marked !== undefined) return typeof marked === 'function' ? () => toWire(fresh(marked)) : undefined;
  const chain = chainOf(node);
  const holder = chain.map(defOf).find(hasDefault);
  const isPlainDate = chain.some(isDate) && !chain.some((link) => defOf(link).type === 'pipe');
  return holder && isPlainDate ? () => toWire(holder.defaultValue) : undefined;
}

/** A node's metadata, with the marker options of its chain in the keywords that the form reads. */
function keywordsOf(node: Zod4, metaOf: MetaOf, markersOf: MarkersOf): Json {
  const meta = metaOf(node) ?? {};
  const markers = markersOf(node);
  const isFactory = typeof markers.default === 'function';
  return {
    ...(meta.type === undefined && wireKeywordsOf(node)),
    ...(toWire(meta) as Json),
    ...defined({
      // A branch and an option are named by their title, and one secret branch makes a union secret.
      title: markers.label,
      writeOnly: markers.secret || undefined,
      'x-fieldwright': Object.keys(markers).length
        ? toWire(isFactory ? { ...markers, default: undefined } : markers)
        : undefined,
    }),
  };
}

function correct(node: Zod4, json: Json, emailPattern: string | undefined): void {
  const def = defOf(node);
  const checks = def.checks?.map((check) => check._zod.def) ?? [];
  // `.readonly()` freezes the output, and does not mean that no one may fill it in.
  if (def.type === 'readonly') delete json.readOnly;
  // A time that RFC 3339 would not allow is written as a pattern alone.
  const formats = [def, ...checks].map(({ format }) => format);
  if (formats.includes('time')) json.format = 'time';
  if (formats.includes('datetime')) json.format = 'date-time';

  const changesValue = def.type === 'catch' || isPreprocess(def) || checks.some(({ check }) => check === 'overwrite');
  // The format of a date refuses nothing, and picks its control.
  if (!chainOf(node).some(isDate))
    dropUnsure(
      json,
      changesValue,
      checks.map(({ pattern }) => pattern),
    );
  // An address of the author's own pattern may be one that our rule refuses.
  if (json.format === 'email' && json.pattern && emailPattern && json.pattern !== emailPattern) delete json.format;
}

function leaveOut(json: Json, parts: ReadonlySet<string | number>): void {
  const { properties } = json;
  if (isDict(properties)) for (const name of parts) delete properties[name];
  for (const keyword of ['anyOf', 'oneOf']) {
    const options = json[keyword];
    if (Array.isArray(options)) json[keyword] = options.filter((_, index) => !parts.has(index));
  }
}

/** Its JSON says all that there is to it. */
const isBare = (node: Zod4) => !defOf(node).checks?.length && nodesIn(node).length === 1;

export function describeZod4(
  schema: Zod4,
  tools: Zod4Tools,
  validatorOf: (node: Zod4, markersOf: MarkersOf) => Reading['validate'],
): Omit<Reading, 'validate'> {
  const { root, metaOf } = withWireDefaults(schema, tools.metaOf);
  const markersOf = markerReader(metaOf);
  const omissions = omissionsIn(root, (node) => demandOf(node, markersOf));
  const factories = new Factories();
  const { keywordFor, judgeOf } = branchJudges();
  const options = new Set(nodesIn(root).flatMap((node) => defOf(node).options ?? []));
  const metadata = {
    get: (node: Zod4): Json => ({
      ...keywordsOf(node, metaOf, markersOf),
      ...factories.keywordFor(factoryOf(node, markersOf)),
      ...(options.has(node) && !isBare(node) && keywordFor(() => validatorOf(node, markersOf))),
    }),
  };
  const jsonSchema = tools.toJsonSchema(root, {
    unrepresentable: 'any',
    metadata,
    override({ zodSchema, jsonSchema }: { zodSchema: Zod4; jsonSchema: Json }) {
      correct(zodSchema, jsonSchema, tools.emailPattern);
      if (isFile(zodSchema)) describeFile(zodSchema, jsonSchema);
      const omitted = omissions.get(zodSchema);
      if (omitted) leaveOut(jsonSchema, omitted);
    },
  });
  return { jsonSchema, hints: factories.hints(), judgeOf };
}
