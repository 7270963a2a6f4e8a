import type { Path } from '../../../core/src/index.js';
import {
  type Dict,
  firstRules,
  isDict,
  isDictNode,
  isEmptyDict,
  isFileValue,
  MAX_DEPTH,
  type Node,
} from '../../../core/src/internal.js';
import { isSecretReference, ORIGIN } from '../read/field-facts.js';
import { isMisfit, takesUnread, unseenKeys } from './reach.js';
import { withItems, withKey } from './revise.js';
import { type Fit, onceEach, Site } from './sites.js';

const takesFile = onceEach(({ nodes }: Site) => firstRules(nodes).some(({ kind }) => kind === 'file'));

const takesList = onceEach(({ containers }: Fit) => !containers.every(isDictNode));

/** As `unseenKeys`, but quick for the usual row, which has only scalars in its fields. */
function unseenIn({ dicts, fields }: Fit, value: Dict, isLoose: boolean): string[] {
  const mayBeUnseen = (name: string) => !fields.has(name) || typeof value[name] === 'object';
  return Object.keys(value).some(mayBeUnseen) ? unseenKeys(dicts, value, isLoose) : [];
}

/**
 * Whether the server has something to put back into this object, and the form a way to say which object it was. A
 * record has none, but a key is only kept back where it does not fit one, so another alternative will open.
 */
export const needsOrigin = (fit: Fit, value: Dict, isLoose: boolean): boolean =>
  (fit.readOnly.length > 0 && fit.dicts.every(({ keys, patterns }) => keys.length || !patterns)) ||
  unseenIn(fit, value, isLoose).length > 0;

/**
 * Keeps only what a form for the node has a place for. Stored data may hold more, such as a token that a step has
 * added to each row, and no `secret` mark covers that. With `marksOrigins`, an object that can move says where it was.
 * Parts that lose nothing are not copied.
 */
export function prune(root: Node, stored: unknown, marksOrigins = false): unknown {
  const path: Path = [];
  /** The lists and objects that the path leads through. */
  const above: [Site, unknown][] = [];

  /** What has no place in one alternative may be valid by another, which takes it or a value around it as a whole. */
  const isInsideUnread = () => above.some(([{ nodes }, value]) => takesUnread(nodes, value));

  function visitPart(step: string | number, site: Site, value: unknown, isFixed: boolean, isLoose: boolean): unknown {
    path.push(step);
    const kept = visit(site, value, isFixed, isLoose);
    path.pop();
    return kept;
  }

  function visitDict(fit: Fit, value: Dict, isFixed: boolean, isLoose: boolean): Dict {
    const unseen = new Set(unseenIn(fit, value, isLoose));
    function keptOf(name: string): unknown {
      if (unseen.has(name)) return undefined;
      const inner = fit.key(name);
      if (!inner.nodes.length) return isInsideUnread() ? value[name] : undefined;
      return visitPart(name, inner, value[name], isFixed && fit.fields.has(name), isLoose);
    }
    let output = value;
    for (const name of Object.keys(value)) output = withKey(value, output, name, keptOf(name));
    if (!marksOrigins) return output;
    // An answer that is shown again still points into what was stored.
    const origin = value[ORIGIN] ?? (!isFixed && needsOrigin(fit, value, isLoose) ? JSON.stringify(path) : undefined);
    return origin === undefined ? output : withKey(value, output, ORIGIN, origin);
  }

  const visitList = (fit: Fit, list: unknown[], isLoose: boolean) =>
    withItems(list, (item, index) => visitPart(index, fit.item(index), item, false, isLoose) ?? null);

  function visit(site: Site, value: unknown, isFixed: boolean, isLoose: boolean): unknown {
    const isList = Array.isArray(value);
    if (!(isList || isDict(value)) || isSecretReference(value)) return value;
    if (takesFile(site) && isFileValue(value)) return value;
    if (path.length > MAX_DEPTH) return undefined;
    const fit = site.fit(value);
    if (fit.dicts.length && !fit.readOnly.length && isEmptyDict(value)) return value;
    const staysLoose = isLoose || site.mayBeIgnored;
    if (!(isList ? takesList(fit) : fit.dicts.length)) {
      const isStray = !staysLoose && isMisfit(site.nodes, value);
      return isStray && !takesUnread(site.nodes, value) && !isInsideUnread() ? undefined : value;
    }
    above.push([site, value]);
    const kept = isList
      ? visitList(fit, value, staysLoose)
      : visitDict(fit, value, isFixed && fit.isSingle, staysLoose);
    above.pop();
    return kept;
  }
  return visit(new Site([root]), stored, true, false);
}
