import {
  type CrossRule,
  type DictNode,
  findNonJson,
  fresh,
  type GroupKind,
  isEqual,
  isGrouped,
  type Key,
  validate,
} from '../../../../core/src/internal.js';
import { defined } from '../../describe/state.js';
import { withoutSecrets } from '../../secrets.js';
// biome-ignore lint/suspicious/noImportCycles: a dict's keys have values, which may be dicts
import { toJson } from './convert.js';
import { below, type Converted, type JsonSchema, omit, type Walk } from './state.js';

const mayHide = (key: Key) => key.options.visible !== undefined;
const has = (name: string) => ({ required: [name] });

/** The input must have a key whose default would not pass, and the output has every key with a default. */
function isNeeded(key: Key, fallback: unknown, { isInput }: Walk): boolean {
  if (fallback === undefined) return key.required;
  return !isInput || !validate(key.node, fallback).success;
}

function propertyOf(key: Key, outer: Walk) {
  const { options, name } = key;
  const isSecret = outer.isSecret || options.secret;
  const walk = { ...below(outer, name), isSecret };
  const fallback = fresh(key.fallback);
  const hasDefault = fallback !== undefined;
  // While a key is hidden, its input may be anything.
  const converted = walk.isInput && mayHide(key) ? { json: {}, changes: true } : toJson(key.node, walk);
  let json = mayHide(key) ? omit(converted.json, walk, 'visible') : converted.json;
  if (options.sameAs !== undefined) json = omit(json, walk, 'same_as');
  const notes = defined({
    title: options.label,
    description: options.help ?? (typeof options.description === 'string' ? options.description : undefined),
    default:
      walk.isInput && hasDefault && !isSecret && !findNonJson(fallback)
        ? withoutSecrets(key.node, fallback)
        : undefined,
    readOnly: options.readOnly || undefined,
    deprecated: options.deprecated || undefined,
    writeOnly: (walk.isInput && isSecret) || undefined,
  });
  // In draft 7, whatever stands beside a reference is ignored.
  const annotated = Object.keys(notes).length
    ? { ...(json.$ref && walk.isDraft7 ? { allOf: [json] } : json), ...notes }
    : json;
  return {
    name,
    json: annotated,
    isRequired: isNeeded(key, fallback, walk) && !mayHide(key),
    changes: converted.changes || hasDefault || key.marker === 'remove',
  };
}

/** A group, or a rule across keys. */
interface Relation {
  kind: GroupKind | CrossRule['kind'];
  keys: readonly string[];
}

function groupsOf(node: DictNode): Relation[] {
  const groups = new Map<string, Relation>();
  for (const { name, marker, options } of node.keys.filter(isGrouped)) {
    const id = JSON.stringify([marker, options.group]);
    groups.set(id, { kind: marker, keys: [...(groups.get(id)?.keys ?? []), name] });
  }
  return [...groups.values()];
}

/** A relation, as far as it depends only on which keys are there. */
function relationToJson({ kind, keys }: Relation, node: DictNode, walk: Walk): JsonSchema {
  const isPlain = (key: Key) =>
    !mayHide(key) && key.fallback === undefined && (walk.isInput || key.marker !== 'remove');
  const members = node.keys.filter((key) => keys.includes(key.name));
  if (node.params.partial || !members.length || !members.every(isPlain)) return omit({}, walk, kind);
  const none = { not: { anyOf: keys.map(has) } };
  switch (kind) {
    case 'inclusive':
      return { anyOf: [{ required: keys }, none] };
    case 'exclusive':
      return { oneOf: [...keys.map(has), none] };
    case 'at_least_one':
      return { anyOf: keys.map(has) };
    case 'exactly_one':
      return { oneOf: keys.map(has) };
    case 'rule':
      return omit({}, walk, kind);
  }
}

function restOf(node: DictNode, walk: Walk): Converted {
  const isOpen = node.extra === 'allow' || (node.extra === 'remove' && walk.isInput);
  const [pattern, ...more] = node.patterns ?? [];
  if (!pattern) return { json: isOpen ? {} : { additionalProperties: false }, changes: node.extra === 'remove' };
  const key = toJson(pattern[0], below(walk, '*'));
  const value = toJson(pattern[1], below(walk, '*'));
  const takesEveryKey = isEqual(key.json, { type: 'string' });
  if (more.length || (isOpen && !takesEveryKey)) return { json: omit({}, walk, 'pattern keys'), changes: true };
  const names = node.keys.length ? { anyOf: [{ enum: node.keys.map(({ name }) => name) }, key.json] } : key.json;
  const json = { additionalProperties: value.json, ...(!takesEveryKey && !key.changes && { propertyNames: names }) };
  return {
    json: key.changes ? omit(json, walk, 'converted keys') : json,
    changes: key.changes || value.changes || node.extra === 'remove',
  };
}

export function dictToJson(node: DictNode, walk: Walk): Converted {
  const keys = node.keys.filter((key) => walk.isInput || key.marker !== 'remove');
  const properties = keys.map((key) => propertyOf(key, walk));
  const required = properties.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  const relations = [...groupsOf(node), ...node.rules].map((relation) => relationToJson(relation, node, walk));
  const rest = restOf(node, walk);
  return {
    json: {
      type: 'object',
      ...(properties.length && { properties: Object.fromEntries(properties.map(({ name, json }) => [name, json])) }),
      ...(required.length && { required }),
      ...rest.json,
      ...(relations.length && { allOf: relations }),
    },
    changes:
      rest.changes || keys.length < node.keys.length || keys.some(mayHide) || properties.some(({ changes }) => changes),
  };
}
