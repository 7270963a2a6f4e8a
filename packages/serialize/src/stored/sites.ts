// What a schema says of a place, worked out once for all the rows that share it. A walk over data asks here, so that
// its cost for each row does not depend on the schema.
import {
  childrenOf,
  containersOf,
  type DictNode,
  getOwn,
  isDictNode,
  isTag,
  itemNodes,
  type Key,
  ListMap,
  type Node,
  valuesOf,
} from '../../../core/src/internal.js';
import { isSecretReference } from '../read/field-facts.js';
import { dictsFor, mayBeIgnored, nodesAt, nodesOfKey, readOnlyKeys } from './reach.js';

/** Stands for every value of a tag that no branch has. */
const UNKNOWN = Symbol();
/** Stands for every reference to a secret, which contradicts no tag. */
const REFERENCE = Symbol();

function classOf(tag: unknown, known: Set<unknown>): unknown {
  if (known.has(tag)) return tag;
  return isSecretReference(tag) ? REFERENCE : UNKNOWN;
}

/** The keys that choose among the nodes' branches, each with the values that some branch has for it. */
function tagsOf(nodes: readonly Node[]): [name: string, known: Set<unknown>][] {
  const tags = new Map<string, Set<unknown>>();
  const note = (name: string, values: Iterable<unknown>) => {
    const known = tags.get(name) ?? new Set([undefined]);
    for (const value of values) known.add(value);
    tags.set(name, known);
  };
  const found = nodesAt(nodes);
  for (const node of found) if (node.kind === 'union') note(node.params.key, node.branches.keys());
  const dicts = found.filter(isDictNode);
  if (dicts.length > 1)
    for (const key of dicts.flatMap(({ keys }) => keys.filter(isTag))) note(key.name, valuesOf(key.node));
  return [...tags];
}

/** The nodes that may apply at a place. */
export class Site {
  readonly mayBeIgnored: boolean;
  /** For `onceEach`. */
  readonly facts = new Map<unknown, unknown>();
  readonly #others: ListMap<Site>;
  readonly #fits = new ListMap<Fit>();
  #tags: ReturnType<typeof tagsOf> | undefined;
  #onlyFit: Fit | undefined;

  constructor(
    readonly nodes: Node[],
    others = new ListMap<Site>(),
  ) {
    this.mayBeIgnored = nodes.some(mayBeIgnored);
    this.#others = others;
  }

  /** The site of other nodes in the same walk. */
  of(nodes: Node[]): Site {
    return this.#others.get(nodes) ?? this.#others.set(nodes, new Site(nodes, this.#others));
  }

  fit(value: unknown): Fit {
    this.#tags ??= tagsOf(this.nodes);
    if (!this.#tags.length) {
      this.#onlyFit ??= new Fit(this, value);
      return this.#onlyFit;
    }
    const tags = this.#tags.map(([name, known]) => classOf(getOwn(value, name), known));
    return this.#fits.get(tags) ?? this.#fits.set(tags, new Fit(this, value));
  }
}

/** What is left of a site for values with the same tags. */
export class Fit {
  readonly containers: Node[];
  /** No choice among the containers was made. */
  readonly isSingle: boolean;
  readonly dicts: DictNode[];
  readonly readOnly: Key[];
  /** The fixed keys of the dicts, by name. */
  readonly fields = new Map<string, Key[]>();
  /** For `onceEach`. */
  readonly facts = new Map<unknown, unknown>();
  readonly #items: Site[] = [];
  /** From this index on, all items have the same nodes. */
  readonly #uniformFrom: number;
  readonly #keys = new Map<string | undefined, Site>();
  /** Whether a key that is no field has a row depends on its name. */
  readonly #picksRows: boolean;

  constructor(
    readonly site: Site,
    value: unknown,
  ) {
    [this.containers, this.isSingle] = containersOf(site.nodes, value);
    this.dicts = dictsFor(site.nodes, value);
    this.readOnly = readOnlyKeys(this.dicts);
    for (const { keys } of this.dicts)
      for (const key of keys) this.fields.set(key.name, [...(this.fields.get(key.name) ?? []), key]);
    const tuples = this.containers.filter(({ kind }) => kind === 'exact_sequence');
    this.#uniformFrom = Math.max(0, ...tuples.map((tuple) => childrenOf(tuple).length));
    this.#picksRows = this.dicts.some(({ keys, patterns }) => keys.length && patterns);
  }

  item(index: number): Site {
    const at = Math.min(index, this.#uniformFrom);
    this.#items[at] ??= this.site.of(itemNodes(this.containers, at));
    return this.#items[at];
  }

  /** The site of a key's value. It has no nodes where the key has neither a field nor a row. */
  key(name: string): Site {
    const field = this.fields.has(name) ? name : undefined;
    const known = this.#keys.get(field);
    if (known) return known;
    const site = this.site.of(nodesOfKey(this.dicts, name));
    if (field !== undefined || !this.#picksRows) this.#keys.set(field, site);
    return site;
  }
}

/** Works a fact out once for each site or fit. These live for one walk, so weak entries would only burden the collector. */
export function onceEach<Subject extends Site | Fit, Fact>(
  find: (subject: Subject) => Fact,
): (subject: Subject) => Fact {
  return (subject) => {
    const { facts } = subject;
    if (!facts.has(find)) facts.set(find, find(subject));
    // Only `find` puts anything under its own key.
    return facts.get(find) as Fact;
  };
}
