// Which keys of stored data a form reaches.
import type { DictNode, Key } from '../../../core/src/dict/key.js';
import type { Node } from '../../../core/src/engine/node.js';
import { validate } from '../../../core/src/schema.js';

export const keysNamed = (dicts: readonly DictNode[], name: string): Key[] =>
  dicts.flatMap(({ keys }) => keys.filter((key) => key.name === name));

/** A dict of patterns alone is drawn as rows, one for every key. Beside fields, only a key that fits has a row. */
const rowNodes = ({ keys, patterns = [] }: DictNode, name: string): Node[] =>
  patterns.filter(([key]) => !keys.length || validate(key, name).success).map(([, value]) => value);

/** The nodes for the value of a key that has a field or a row; none for any other key. */
export function nodesOfKey(dicts: readonly DictNode[], name: string): Node[] {
  const fixed = keysNamed(dicts, name).map((key) => key.node);
  return fixed.length ? fixed : dicts.flatMap((dict) => rowNodes(dict, name));
}

/** The keys of a value that the dicts accept, though a form has no place for them. */
export const unseenKeys = (dicts: readonly DictNode[], value: object): string[] =>
  dicts.some(({ extra }) => extra === 'allow')
    ? Object.keys(value).filter((name) => !nodesOfKey(dicts, name).length)
    : [];

export const readOnlyKeys = (dicts: readonly DictNode[]): Key[] =>
  dicts
    .flatMap(({ keys }) => keys.filter((key) => key.options.readOnly))
    .filter(({ name }) => keysNamed(dicts, name).every((key) => key.options.readOnly));
