// The marker options that bear on a verdict: `visible`, `sameAs` and `default`. Zod knows nothing of them.
import type { MarkerOptions } from '../../../../core/src/index.js';
import { type Dict, fresh, getOwn, holds, isDict, isEqual, setOwn } from '../../../../core/src/internal.js';
import type { Issue } from '../issues.js';
import { toWire } from '../wire.js';
import type { MarkersOf } from './markers.js';
import { type Check, chainOf, defOf, hasDefault, type Payload, type Zod4 } from './nodes.js';

/** Stands in for the value of a key that is not visible. Every node lets it through, and its object drops it. */
export const HIDDEN = Symbol('hidden');

interface Key extends MarkerOptions {
  node: Zod4;
}

type Keys = ReadonlyMap<string, Key>;

export const bearsOnVerdict = (options: MarkerOptions): boolean =>
  (options.visible ?? options.sameAs ?? options.default) !== undefined;

/** The value that a form starts a key with. */
const startOf = (key: Key) => fresh(key.default) ?? chainOf(key.node).map(defOf).find(hasDefault)?.defaultValue;

/** The input with defaults filled in and hidden values replaced. A condition reads what the form holds. */
function prepare(keys: Keys, input: Dict): Dict {
  const prepared = { ...input };
  const visibility = new Map<string, boolean>();
  const isVisible = (name: string): boolean => {
    if (!visibility.has(name)) visibility.set(name, holds(keys.get(name)?.visible ?? true, read));
    return !!visibility.get(name);
  };
  const read = (name: string): unknown => {
    const key = keys.get(name);
    if (!key || !isVisible(name)) return undefined;
    const given = getOwn(input, name);
    return toWire(given === undefined ? startOf(key) : given);
  };
  for (const [name, key] of keys) {
    // An optional key stays absent, or a `.partial()` would overwrite what it leaves out.
    const needsDefault = key.default !== undefined && !key.node._zod.optin && getOwn(input, name) === undefined;
    if (!isVisible(name)) setOwn(prepared, name, HIDDEN);
    else if (needsDefault) setOwn(prepared, name, fresh(key.default));
  }
  return prepared;
}

function sameAsIssue(name: string, { sameAs, message }: Key): Payload['issues'][number] {
  const text = message ?? `must be the same as "${sameAs}"`;
  const params: Issue['params'] = {
    fieldwright: { code: 'same_as', params: { key: sameAs, ...(message && { custom: true }) }, message: text },
  };
  return { code: 'custom', path: [name], message: text, params, continue: true };
}

/** Drops the hidden keys from the output, and compares those that must be the same. */
function conclude(keys: Keys, { value: output, issues }: Payload): void {
  if (!isDict(output)) return;
  const hidden = new Set([...keys.keys()].filter((name) => getOwn(output, name) === HIDDEN));
  for (const name of hidden) delete output[name];
  const failed = new Set(issues.map(({ path }) => path?.[0]));
  for (const [name, key] of keys) {
    const { sameAs } = key;
    if (sameAs === undefined || hidden.has(name) || failed.has(name) || failed.has(sameAs)) continue;
    if (!isEqual(getOwn(output, name), getOwn(output, sameAs))) issues.push(sameAsIssue(name, key));
  }
}

/** What an object does before its keys are parsed, and the check that goes before its own. */
export interface KeyRules {
  prepare(input: unknown): unknown;
  check: Check;
}

/** The rules for the keys of an object, where any has such an option. */
export function keyRulesOf(node: Zod4, markersOf: MarkersOf): KeyRules | undefined {
  const entries = Object.entries(defOf(node).shape ?? {});
  const keys: Keys = new Map(entries.map(([name, value]) => [name, { ...markersOf(value), node: value }]));
  if (![...keys.values()].some(bearsOnVerdict)) return undefined;
  return {
    prepare: (input) => (isDict(input) ? prepare(keys, input) : input),
    check: {
      // `when` has it run also where another key has failed.
      _zod: { def: { check: 'custom', when: () => true }, check: (payload) => conclude(keys, payload), onattach: [] },
    },
  };
}
