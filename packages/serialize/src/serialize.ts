import { type Definition, type DictDefinition, type Input, SchemaError } from '../../core/src/index.js';
import { findNonJson, isEqual, type Node, toNode } from '../../core/src/internal.js';
import { REASONS, type Reason } from './describe/reasons.js';
import { describeWhole } from './describe/root.js';
import { defined, type SerializeOptions } from './describe/state.js';
import { addSuggestion, beyondFields, suggest } from './describe/suggestions.js';
import type { Descriptor, Field, Serialized } from './descriptor.js';
import { maskSecrets, withoutSecrets } from './secrets.js';
import { asJson } from './stored/as-json.js';
import { prune } from './stored/prune.js';
import { type Branches, noteRefusals } from './stored/refusals.js';

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type ByInput<I> = unknown extends I
  ? Serialized
  : [I] extends [readonly unknown[] | string | number | boolean | null]
    ? Descriptor
    : true extends IsUnion<I> | (string extends keyof I ? true : false)
      ? Serialized
      : Field[];

type SerializedAs<D> = D extends { definition: DictDefinition } ? Field[] : ByInput<Input<D>>;

/** A list has no keys of its own, so its fields carry those of the dict. */
function asFields({ schema = [], serverCheck, extra, rest }: Descriptor, suggested: unknown, isEntry = false): Field[] {
  const fields = serverCheck ? schema.map((field) => ({ ...field, serverCheck })) : schema;
  const rows = rest && beyondFields(schema, suggested);
  if (rest && rows !== undefined) suggest(rest, rows);
  // An entry may be saved with nothing that a field could suggest.
  const description = isEntry && isEqual(suggested, {}) ? { suggested_value: {} } : undefined;
  if (fields[0] && (extra || rest || description)) fields[0].root = defined({ extra, rest, description });
  return fields;
}

function refuseToLeave(reason: Reason, path: readonly (string | number)[], kind = ''): never {
  throw new SchemaError(`a descriptor cannot carry ${REASONS[reason].replace('{kind}', kind)}`, path);
}

const holdsSecret = (node: Node, value: unknown) =>
  JSON.stringify(value) !== JSON.stringify(withoutSecrets(node, value) ?? value);

/** What a flow adds to the options. */
interface StepOptions {
  /** The suggested values are all there is, so a field that they lack was cleared. */
  isAnswer?: boolean;
  /** The answer will go through `restoreStored`. */
  marksOrigins?: boolean;
  /** The suggested values are those of a saved entry. */
  isEntry?: boolean;
}

/** What of a stored value may go to a browser: JSON with no secret, and no key that lacks a field. It is no copy. */
export function shownPartOf(node: Node, stored: unknown, marksOrigins?: boolean): unknown {
  if (stored === undefined) return undefined;
  const masked = maskSecrets(node, stored);
  return prune(node, findNonJson(masked) ? asJson(masked) : masked, marksOrigins);
}

export function serializeNode(
  node: Node,
  options: SerializeOptions = {},
  { isAnswer = false, marksOrigins, isEntry }: StepOptions = {},
): Serialized {
  const shown = shownPartOf(node, options.suggested, marksOrigins);
  const suggested = shown === undefined ? shown : asJson(shown);
  const branches: Branches = new Map();
  const descriptor = describeWhole(node, {
    customSerializer: options.customSerializer,
    suggested,
    holdsSecret,
    isForAnyValue: suggested === undefined,
    onLeftToServer: options.strict ? refuseToLeave : undefined,
    addSuggestion: (field, key, current) => addSuggestion(field, key, current, isAnswer),
    onBranch: (branch, of) => branches.get(of)?.push(branch) ?? branches.set(of, [branch]),
  });
  if (branches.size && suggested !== undefined) noteRefusals(node, branches, asJson(options.suggested), suggested);
  const { type, schema, allow_none } = descriptor;
  if (type === 'expandable' && schema && !allow_none) return asFields(descriptor, suggested, isEntry);
  if (suggested !== undefined) suggest(descriptor, suggested);
  return descriptor;
}

/** Describes a dict schema as an ordered list of fields, and any other schema as one descriptor. */
export function serialize<const D extends Definition>(schema: D, options?: SerializeOptions): SerializedAs<D> {
  return serializeNode(toNode(schema), options) as SerializedAs<D>;
}
