import { type DictNode, findNonJson, fresh, type Key, validate } from '../../../../core/src/internal.js';
import { defined } from '../../describe/state.js';
import { withoutSecrets } from '../../secrets.js';
import { toJson } from './convert.js';
import { below, type Converted, type JsonSchema, omit, type Walk } from './state.js';

const mayHide = (key: Key) => key.options.visible !== undefined;
const has = (name: string) => ({ required: [name] });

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
  const isNeeded = walk.isInput
    ? hasDefault
      ? !validate(key.node, fallback).success
      : key.required
    : key.required || hasDefault;
  return {
    name,
    json: annotated,
    isRequired: isNeeded && !mayHide(key),
    changes: converted.changes || hasDefault || key.marker === 'remove',
  };
}

/** Groups and counting rules, as far as they depend only on which keys are there. */
function relationsOf(node: DictNode, walk: Walk): JsonSchema[] {
  const isPlain = (key: Key | undefined) =>
    key && !mayHide(key) && key.fallback === undefined && (walk.isInput || key.marker !== 'remove');
  const groups = new Map<string, Key[]>();
  for (const key of node.keys) {
    const id = JSON.stringify([key.marker, key.options.group]);
    if (key.options.group !== undefined) groups.set(id, [...(groups.get(id) ?? []), key]);
  }
  const relations = [
    ...[...groups.values()].map((keys) => ({ kind: `${keys[0]?.marker}`, keys: keys.map(({ name }) => name) })),
    ...node.rules,
  ];
  return relations.map(({ kind, keys }) => {
    if (
      kind === 'rule' ||
      node.params.partial ||
      !keys.length ||
      !keys.every((name) => isPlain(node.keys.find((key) => key.name === name)))
    )
      return omit({}, walk, kind);
    const none = { not: { anyOf: keys.map(has) } };
    if (kind === 'inclusive') return { anyOf: [{ required: keys }, none] };
    return kind === 'at_least_one'
      ? { anyOf: keys.map(has) }
      : { oneOf: [...keys.map(has), ...(kind === 'exclusive' ? [none] : [])] };
  });
}

function restOf(node: DictNode, walk: Walk): Converted {
  const isOpen = node.extra === 'allow' || (node.extra === 'remove' && walk.isInput);
  const [pattern, ...more] = node.patterns ?? [];
  if (!pattern) return { json: isOpen ? {} : { additionalProperties: false }, changes: node.extra === 'remove' };
  const [key, value] = pattern.map((part) => toJson(part, below(walk, '*'))) as [Converted, Converted];
  const takesEveryKey = JSON.stringify(key.json) === '{"type":"string"}';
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
  const relations = relationsOf(node, walk);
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
