// JSON is YAML, so one parser reads both. Its own messages quote the text, which may be a secret, and are not shown.
import {
  type ErrorCode,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  parseAllDocuments,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { type Dict, isPlainObject, MAX_DEPTH } from '../../../core/src/internal.js';
import { Unquoted } from '../answers/unquoted.js';
import type { Expand } from './environment.js';
import { usage } from './failure.js';

/** Aliases of aliases can make a short file stand for any number of values. */
const MAX_VALUES = 200_000;

const QUOTE_IT = 'If this is a text, put it in single quotes.';
const SYNTAX = `This is neither JSON nor YAML. Check the indentation, commas, brackets and quotes. ${QUOTE_IT}`;

const REASONS: Partial<Record<ErrorCode, string>> = {
  DUPLICATE_KEY: 'This key stands twice. For a step that comes twice, give a list of answers.',
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs.',
  BAD_DQ_ESCAPE: 'In double quotes, a backslash is written twice. In single quotes it is not.',
  TAG_RESOLVE_FAILED: `A value that starts with ! is a tag. ${QUOTE_IT}`,
  RESOURCE_EXHAUSTION: 'It is nested too deeply.',
};

const NO_COMMENTS = 'JSON has no comments, and takes only straight quotes.';

/** What comes along when a text is copied from a page. The parser stumbles over it only further on. */
const LEFTOVERS: [RegExp, string][] = [
  [/^```/m, 'Remove the ``` around the answers.'],
  [/^ *\u00a0|[:-]\u00a0/m, 'It has a no-break space. Replace that with a plain one.'],
  [/^[ \t]*\/[/*]/m, NO_COMMENTS],
];

/** `0123` and an integer too long for a number stay texts, which a field for numbers can still read or refuse. */
function unquoted(text: string, value: unknown): unknown {
  if (value === null) return text === '' || text === 'null' ? null : new Unquoted(text, null);
  if (typeof value === 'boolean') return new Unquoted(text, value);
  const isExact = Number.isFinite(value) && (!/^[-+]?\d+$/.test(text) || Number.isSafeInteger(value));
  return isExact && !/^[-+]?0\d/.test(text) ? new Unquoted(text, Number(value)) : text;
}

/** The answers in a text, by step. `name` is what an error calls the text. */
export function parseAnswers(given: string, name: string, expand: Expand): Dict {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS ends a file with this mark
  const text = given.replace(/\r\n?/g, '\n').replace(/\x1a\s*$/, '');
  const lineCounter = new LineCounter();
  // With the schema named, a `%YAML 1.1` line does not bring back `no` as false and `08:00` as a number.
  const documents = parseAllDocuments(text, {
    lineCounter,
    prettyErrors: false,
    schema: 'core',
    resolveKnownTags: false,
  });
  const lineAt = (offset = 0) => `${name}, line ${lineCounter.linePos(offset).line}`;
  const refusal = (node: Node | null, reason: string) => usage(`${lineAt(node?.range?.[0])}: ${reason}`);
  const anchors = new Map<string, Node>();
  let count = 0;

  function scalarOf(node: Scalar): unknown {
    const { value, source = '', anchor, comment } = node;
    if (!source && node.type === 'PLAIN' && (anchor || /^\S/.test(comment ?? '')))
      throw refusal(node, `A value that starts with & or # is read as empty. ${QUOTE_IT}`);
    return typeof value === 'string' ? expand(value, lineAt(node.range?.[0])) : unquoted(source, value);
  }

  function entriesOf({ key, value }: Pair, map: YAMLMap, depth: number): { own?: [string, unknown]; merged?: unknown } {
    if (!isScalar(key)) throw refusal(map, `A key must be a name. ${QUOTE_IT}`);
    if (value === null)
      throw refusal(key, 'A key has no value. A colon needs a space after it, and a text with a comma needs quotes.');
    if (map.flow && key.type === 'PLAIN' && /^(\/[/*]|[“”„‘’])/.test(`${key.source}`)) throw refusal(key, NO_COMMENTS);
    const content = contentOf(value as Node, depth + 1);
    return key.type === 'PLAIN' && key.source === '<<' ? { merged: content } : { own: [`${key.source}`, content] };
  }

  function dictOf(map: YAMLMap, depth: number): Dict {
    const parts = map.items.map((pair) => entriesOf(pair, map, depth));
    const merged = parts.flatMap((part) => ('merged' in part ? part.merged : [])).reverse();
    if (!merged.every(isPlainObject)) throw refusal(map, '<< takes keys with their values.');
    return Object.fromEntries([...merged.flatMap(Object.entries), ...parts.flatMap(({ own }) => (own ? [own] : []))]);
  }

  function contentOf(node: Node | null, depth: number): unknown {
    if (depth > MAX_DEPTH) throw refusal(node, `It is nested more than ${MAX_DEPTH} levels deep.`);
    if (++count > MAX_VALUES) throw usage(`${name}: It has more than ${MAX_VALUES} values.`);
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target) throw refusal(node, `A value that starts with * must name an anchor. ${QUOTE_IT}`);
      return contentOf(target, depth + 1);
    }
    if (node?.anchor && (anchors.get(node.anchor)?.range?.[0] ?? -1) < (node.range?.[0] ?? 0))
      anchors.set(node.anchor, node);
    if (isMap(node)) return dictOf(node, depth);
    if (isSeq(node)) return node.items.map((item) => contentOf(item as Node, depth + 1));
    return isScalar(node) ? scalarOf(node) : null;
  }

  const [error] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  const leftover = error && !REASONS[error.code] && LEFTOVERS.find(([pattern]) => pattern.test(text));
  if (leftover) throw usage(`${lineAt(text.search(leftover[0]))}: ${leftover[1]}`);
  if (error) throw usage(`${lineAt(error.pos[0])}: ${REASONS[error.code] ?? SYNTAX}`);
  const [first, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.source);
  if (second) throw refusal(second.contents, 'A second document starts here. Give one.');
  if (!isMap(first?.contents)) throw usage(`${name}: It must have a key for each step, as in "account: { host: a }".`);
  return contentOf(first.contents, 0) as Dict;
}
