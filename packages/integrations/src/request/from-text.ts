import { coerce, int } from '../../../core/src/index.js';
import {
  containersOf,
  createSchema,
  type Dict,
  firstRules,
  itemNodes,
  type Node,
  valueNodes,
} from '../../../core/src/internal.js';

const readers = {
  integer: createSchema(coerce(int()), {}),
  number: createSchema(coerce(Number), {}),
  boolean: createSchema(coerce(Boolean), {}),
};

const isList = ({ kind }: Node) => /^(list|array|exact_sequence|unordered|multi_select|unique|to_set)$/.test(kind);

function readerOf({ kind, params }: Node) {
  const types: Record<string, unknown> = {
    coerce: params.expected,
    port: 'integer',
    range: 'number',
    clamp: 'number',
    literal: typeof params.value,
    equal: typeof params.value,
  };
  return readers[(types[kind] ?? kind) as keyof typeof readers];
}

/** Whether a blank may pass, as far as the rules that call no user code can tell. */
function mayTakeBlank(node: Node): boolean {
  const { kind, test } = node;
  if (test) return test('');
  if (kind === 'coerce' || kind === 'clamp' || kind === 'enum_name') return kind === 'coerce' && !readerOf(node);
  if (/^(all|schema|message|maybe|described)$/.test(kind)) return !!node.children?.every(mayTakeBlank);
  return kind !== 'any' || !!node.children?.some(mayTakeBlank);
}

/** Text as the type that the rules want. What does not read as that stays text, for the schema to refuse. */
function fromText(nodes: readonly Node[], text: unknown): unknown {
  if (typeof text !== 'string') return text;
  // A browser sends a field that was left blank, and blank is no number, choice or address.
  if (!text) return nodes.some(mayTakeBlank) ? text : undefined;
  const rules = firstRules(nodes);
  if (rules.some((rule) => rule.test?.(text))) return text;
  const choices = rules.flatMap(({ kind, params }) =>
    kind === 'literal' ? [params.value] : kind === 'none_of' ? [] : ((params.values ?? []) as unknown[]),
  );
  const choice = choices.find((value) => `${value}` === text);
  if (choice !== undefined) return choice;
  for (const rule of rules) {
    const result = readerOf(rule)?.safeParse(text);
    if (result?.success) return result.data;
  }
  return text;
}

/** Reads the pairs of a query, a form or a path. A repeated key is a list, and so is one whose schema wants a list. */
export function fromPairs(root: Node, pairs: Iterable<[string, unknown]>, keyOf: (name: string) => string): Dict {
  const groups = new Map<string, unknown[]>();
  for (const [name, value] of pairs) {
    // A file input with nothing chosen sends an empty file with no name.
    if (value instanceof File && !value.name && !value.size) continue;
    if (!groups.get(name)?.push(value)) groups.set(name, [value]);
  }
  // A union's key is read first, since it says which branch the other keys are read by.
  const [everyBranch] = containersOf([root], undefined);
  const tags = [...groups].map(([name, [value]]) => [
    keyOf(name),
    fromText(valueNodes(everyBranch, keyOf(name)), value),
  ]);
  const [containers] = containersOf([root], Object.fromEntries(tags));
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
