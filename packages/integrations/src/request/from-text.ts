import { isDictNode } from '../../../core/src/dict/key.js';
import { containersOf, itemNodes } from '../../../core/src/engine/containers.js';
import type { Node } from '../../../core/src/engine/node.js';
import { coerce } from '../../../core/src/rules/coerce.js';
import { int } from '../../../core/src/rules/primitives.js';
import { createSchema } from '../../../core/src/schema.js';
import type { Dict } from '../../../core/src/values/shape.js';

const readers = {
  integer: createSchema(coerce(int()), {}),
  number: createSchema(coerce(Number), {}),
  boolean: createSchema(coerce(Boolean), {}),
};

/** The rules that are the first to see a value: the head of a pipeline, and each alternative. */
function firstRules(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  const rules: Node[] = [];
  for (const node of found) {
    if (!/^(all|schema|message|maybe|any|lazy|described|lenient)$/.test(node.kind)) rules.push(node);
    else for (const child of node.children?.slice(0, node.kind === 'all' ? 1 : undefined) ?? []) found.add(child);
  }
  return rules;
}

const isList = ({ kind }: Node) => /^(list|array|exact_sequence|unordered|multi_select|unique)$/.test(kind);

function readerOf({ kind, params }: Node) {
  if (kind === 'coerce') return readers[params.expected as keyof typeof readers];
  if (kind === 'port') return readers.integer;
  return kind === 'range' || kind === 'clamp' ? readers.number : readers[kind as keyof typeof readers];
}

/** Text as the type that the rules want. What does not read as that stays text, for the schema to refuse. */
function fromText(nodes: readonly Node[], text: unknown): unknown {
  const rules = firstRules(nodes);
  if (typeof text !== 'string' || rules.some((rule) => rule.test?.(text))) return text;
  const choices = rules.flatMap(({ kind, params }) =>
    kind === 'literal' ? [params.value] : kind === 'none_of' ? [] : ((params.values ?? []) as unknown[]),
  );
  const choice = choices.find((value) => `${value}` === text);
  if (choice !== undefined) return choice;
  // A browser sends a field that was left blank, and blank is no number, choice or date.
  if (
    text === '' &&
    !rules.some((rule) => /^(strip|lower|upper|capitalize|title|replace|function|standard)$/.test(rule.kind))
  )
    return undefined;
  for (const rule of rules) {
    const result = readerOf(rule)?.safeParse(text);
    if (result?.success) return result.data;
  }
  return text;
}

/** The nodes that may apply to the value of a key. */
export function valueNodes(containers: readonly Node[], name: string): Node[] {
  const dicts = containers.filter(isDictNode);
  const fixed = dicts.flatMap(({ keys }) => keys.filter((key) => key.name === name).map((key) => key.node));
  return fixed.length ? fixed : dicts.flatMap(({ patterns = [] }) => patterns.map(([, value]) => value));
}

/** Reads the pairs of a query, a form or a path. A repeated key is a list, and so is one whose schema wants a list. */
export function fromPairs(root: Node, pairs: Iterable<[string, unknown]>, keyOf: (name: string) => string): Dict {
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of pairs) {
    // A file input with nothing chosen sends an empty file with no name.
    if (value instanceof File && !value.name && !value.size) continue;
    if (!groups.get(name)?.push(value)) groups.set(name, [value]);
  }
  const [containers] = containersOf([root], undefined);
  return Object.fromEntries(
    [...groups].map(([name, values]) => {
      const nodes = valueNodes(containers, keyOf(name));
      if (!nodes.length) return [name, values.length > 1 ? values : values[0]];
      const rules = firstRules(nodes);
      if (values.length === 1 && !rules.every(isList)) return [name, fromText(nodes, values[0])];
      const choices = rules.filter(({ kind }) => kind === 'multi_select');
      const lists = rules.filter(isList);
      const items = values.map((value, index) => {
        const inner = [...itemNodes(lists, index), ...choices];
        return inner.length ? fromText(inner, value) : value;
      });
      return [name, items.filter((item) => item !== undefined)];
    }),
  );
}
