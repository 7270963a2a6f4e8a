import { coerce, int, type Schema } from '../../../core/src/index.js';
import {
  containersOf,
  createSchema,
  type Dict,
  firstRules,
  isParent,
  itemNodes,
  type Node,
  natureOf,
  valueNodes,
} from '../../../core/src/internal.js';

/** What reads a text as each type that is not one. */
const READERS = new Map<unknown, Schema>([
  ['integer', createSchema(coerce(int()), {})],
  ['number', createSchema(coerce(Number), {})],
  ['boolean', createSchema(coerce(Boolean), {})],
]);

const isList = (node: Node) => natureOf(node).takes === 'list';

const isClock = ({ kind }: Node) => kind === 'date' || kind === 'datetime';

function readerOf(node: Node): Schema | undefined {
  if (node.kind === 'coerce') return READERS.get(node.params.expected);
  if (node.kind === 'literal' || node.kind === 'equal') return READERS.get(typeof node.params.value);
  return READERS.get(natureOf(node).takes);
}

/** The values that a rule offers, or that the items of its list may have. */
function choicesOf(node: Node): readonly unknown[] {
  if (node.kind === 'literal') return [node.params.value];
  return 'values' in node.params && node.kind !== 'none_of' ? node.params.values : [];
}

/** Whether a blank may pass, as far as the rules that call no user code can tell. */
function mayTakeBlank(node: Node): boolean {
  if (node.test) return node.test('');
  // A blank is no number or boolean, and names no member of an enum.
  if (!isParent(node)) return !readerOf(node) && node.kind !== 'enum_name';
  switch (node.kind) {
    case 'all':
    case 'schema':
    case 'message':
    case 'maybe':
    case 'described':
      return node.children.every(mayTakeBlank);
    case 'any':
      return node.children.some(mayTakeBlank);
    // Another library may take more spellings of a date than ours, but a blank is none.
    case 'lenient':
      return !firstRules(node.children).every(isClock);
    case 'some_of':
    case 'cases':
    case 'lazy':
    case 'removed':
    case 'section':
    case 'union':
    case 'list':
    case 'exact_sequence':
    case 'unordered':
      return true;
  }
}

/** Text as the type that the rules want. What does not read as that stays text, for the schema to refuse. */
function fromText(nodes: readonly Node[], text: unknown): unknown {
  if (typeof text !== 'string') return text;
  // A browser sends a field that was left blank, and blank is no number, choice or address.
  if (!text) return nodes.some(mayTakeBlank) ? text : undefined;
  const rules = firstRules(nodes);
  if (rules.some((rule) => rule.test?.(text))) return text;
  const choice = rules.flatMap(choicesOf).find((value) => `${value}` === text);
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
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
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
