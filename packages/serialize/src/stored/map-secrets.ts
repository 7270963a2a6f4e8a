// Finds the secrets in a value.
import type { Path } from '../../../core/src/index.js';
import {
  childrenOf,
  type Dict,
  getOwn,
  isContainer,
  isDict,
  isDictNode,
  isEmptyDict,
  isPlainObject,
  isTag,
  type Key,
  MAX_DEPTH,
  type Node,
} from '../../../core/src/internal.js';
import { withoutNull } from '../describe/steps.js';
import { isSecretReference } from '../read/field-facts.js';
import { notesOf } from './reach.js';
import { withItems, withKey } from './revise.js';
import { type Fit, onceEach, Site } from './sites.js';

/**
 * Gives what should stand at a secret's place; undefined leaves the key out. `isFixed`: no row or branch is above it.
 * Only such a secret is visited where it is absent.
 */
type Visit = (value: unknown, key: Key, path: Path, isFixed: boolean) => unknown;

/** Whether a node's descriptor has fields of its own, through which its secrets go one by one. */
function isDrawnAsSection(node: Node): boolean {
  if (isDictNode(node)) return node.keys.length > 0;
  const inner = withoutNull(childrenOf(node));
  if (node.kind === 'cases') return inner.every(isDrawnAsSection);
  const isChoice = node.kind === 'union' || (node.kind === 'any' && inner.length > 1);
  return !isChoice && !isContainer(node) && inner.some(isDrawnAsSection);
}

const standIns = new WeakMap<Node, Key>();

/** An item or a row's value has no key to be marked, so a JSON Schema notes its secrecy. This stands in for that key. */
const secretKeyFor = onceEach(({ nodes }: Site): Key | undefined => {
  const unwrapped = nodes.flatMap((node) => (node.kind === 'lenient' ? node.children : node));
  const node = unwrapped.find((each) => notesOf(each).secret);
  if (!node) return undefined;
  const options = { secret: true };
  const key: Key = standIns.get(node) ?? {
    name: '',
    node,
    test: undefined,
    required: true,
    marker: '',
    options,
    fallback: undefined,
  };
  standIns.set(node, key);
  return key;
});

/** What the dicts say of one key. */
interface Slot {
  keys: Key[];
  site: Site;
  isTagKey: boolean;
  marked: Key | undefined;
  /** Where a row of that name would be a secret. */
  secretRow: Key | undefined;
  hasSection: boolean;
}

function slotOf({ site, dicts }: Fit, keys: Key[]): Slot {
  // What one branch has a field for, another may have a row for. It may hold a secret even if it fits no pattern.
  const rows = dicts
    .filter((dict) => dict.patterns && !keys.some((key) => dict.keys.includes(key)))
    .flatMap(({ patterns = [] }) => patterns.map(([, node]) => node));
  const inner = [...keys.map((key) => key.node), ...rows];
  const isTagKey = keys.length > 0 && keys.every(isTag);
  return {
    keys,
    site: site.of(inner),
    isTagKey,
    marked: keys.find((key) => key.options.secret),
    secretRow: isTagKey || !rows.length ? undefined : secretKeyFor(site.of(rows)),
    hasSection: inner.some(isDrawnAsSection),
  };
}

/** The slots that have been asked for, by name. All keys that are no field share the one under undefined. */
const slotsOf = onceEach((_: Fit) => new Map<string | undefined, Slot>());

function slotNamed(fit: Fit, name: string): Slot {
  const [slots, keys] = [slotsOf(fit), fit.fields.get(name)];
  const field = keys && name;
  const slot = slots.get(field) ?? slotOf(fit, keys ?? []);
  slots.set(field, slot);
  return slot;
}

/**
 * A value with each secret replaced. Where alternatives disagree, a key is secret if one says so. The value is not
 * changed, and its parts that need no change are not copied.
 */
export function mapSecrets(root: Node, whole: unknown, visit: Visit): unknown {
  if (typeof whole !== 'object') return whole;
  const path: Path = [];

  function mapItem(site: Site, item: unknown, index: number): unknown {
    const secret = secretKeyFor(site);
    path.push(index);
    const result = secret ? visit(item, secret, [...path], false) : map(site, item, false);
    path.pop();
    return result;
  }

  function mapKey(fit: Fit, name: string, given: unknown, isFixed: boolean, secretAbove: Key | undefined): unknown {
    const staysFixed = isFixed && fit.fields.has(name);
    if (given === undefined && !staysFixed) return undefined;
    const slot = slotNamed(fit, name);
    const marked = secretAbove && !slot.isTagKey ? (slot.keys[0] ?? secretAbove) : slot.marked;
    const secret = marked ?? slot.secretRow;
    // A secret section stays a section, of secrets.
    const isSection = marked && slot.hasSection && isDict(given) && !isSecretReference(given);
    path.push(name);
    const result =
      secret && !isSection ? visit(given, secret, [...path], staysFixed) : map(slot.site, given, staysFixed, secret);
    path.pop();
    return result;
  }

  function mapDict(fit: Fit, value: Dict, isFixed: boolean, secretAbove: Key | undefined): Dict {
    // An instance is copied in any case, or its `toJSON` could show what was taken out.
    let output = isPlainObject(value) ? value : { ...(value as Dict) };
    const names = isFixed ? new Set([...Object.keys(value), ...fit.fields.keys()]) : Object.keys(value);
    for (const name of names)
      output = withKey(value, output, name, mapKey(fit, name, getOwn(value, name), isFixed, secretAbove));
    return output;
  }

  function map(site: Site, value: unknown, isFixed: boolean, secretAbove?: Key): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (!isFixed && isEmptyDict(value)) return value;
    const fit = site.fit(value);
    if (!fit.containers.length) return value;
    // No schema accepts a value this deep, and passing it on unread could show a secret.
    if (path.length > MAX_DEPTH) return null;
    if (isDict(value)) return mapDict(fit, value, isFixed && fit.isSingle, secretAbove);
    const list: unknown = value;
    if (!Array.isArray(list) && !(list instanceof Set)) return value;
    return mapList(fit, Array.isArray(list) ? list : [...list]);
  }

  const mapList = (fit: Fit, list: unknown[]) =>
    withItems(list, (item, index) => mapItem(fit.item(index), item, index));

  return map(new Site([root]), whole, true);
}
