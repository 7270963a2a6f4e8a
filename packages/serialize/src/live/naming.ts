// Following a value into its branches and cases is slow, so `confirm` first asks whether there can be a reason to.
import { fresh, getOwn, MAX_DEPTH } from '../../../core/src/internal.js';
import { nodesAt, notesOf } from '../stored/reach.js';
import { type Fit, onceEach, type Site } from '../stored/sites.js';
import type { Marks } from './marks.js';

export const namesFunction = ({ source, check }: Marks): boolean => (source ?? check) !== undefined;

/** Whether the notes on any of the nodes, in any branch or case, name a function. */
const isNoted = onceEach(({ nodes }: Site) => nodesAt(nodes).some((node) => namesFunction(notesOf(node))));

/** For each dict, even one that the value's tags speak against: its fields, and the site of its rows. */
const partsOf = onceEach(({ site, containers }: Fit) => {
  const dicts = containers.flatMap((node) => (node.kind === 'dict' ? node : []));
  const fields = dicts.flatMap(({ keys }) => keys.map((key) => ({ key, site: site.of([key.node]) })));
  const rows = dicts.flatMap(({ patterns = [] }) => patterns.map(([, node]) => node));
  return { fields, rows: rows.length ? site.of(rows) : undefined };
});

/** Gives a test that is false for a value in which no field with a source or a check is filled in. */
export function namingTest(): (site: Site, value: unknown) => boolean {
  /** Each level above such a field asks again. */
  const holders = new Set<unknown>();

  const isOrHolds = (site: Site, value: unknown, depth: number) =>
    value !== undefined && value !== null && (isNoted(site) || holds(site, value, depth));

  function dictHolds(fit: Fit, value: object, depth: number): boolean {
    const { fields, rows } = partsOf(fit);
    for (const { key, site } of fields) {
      const given = getOwn(value, key.name);
      const part = given === undefined ? fresh(key.fallback) : given;
      if (part !== undefined && (namesFunction(key.options) || isOrHolds(site, part, depth))) return true;
    }
    return !!rows && Object.values(value).some((row) => isOrHolds(rows, row, depth));
  }

  const listHolds = (fit: Fit, list: unknown[], depth: number) =>
    list.some((item, index) => isOrHolds(fit.item(index), item, depth));

  function holds(site: Site, value: unknown, depth = 0): boolean {
    if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return false;
    if (holders.size && holders.has(value)) return true;
    const fit = site.fit(value);
    const isHolder = Array.isArray(value) ? listHolds(fit, value, depth + 1) : dictHolds(fit, value, depth + 1);
    if (isHolder) holders.add(value);
    return isHolder;
  }

  return holds;
}
