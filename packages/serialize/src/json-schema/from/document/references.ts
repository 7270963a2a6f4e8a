import type { Path } from '../../../../../core/src/index.js';
import { type Dict, getOwn, isDict } from '../../../../../core/src/internal.js';
import { type Draft, draftOf, ignoresSiblings } from './drafts.js';
import { DEFINITIONS, MAPS, subschemasOf } from './keywords.js';

/** Where a subschema stands. */
export interface Site {
  /** The URI against which its references are resolved. */
  base: string;
  draft: Draft;
  /** The site around it, and the keys that lead from there to here. */
  outer: Site | undefined;
  steps: Path;
  /** The whole document that it is in. */
  top: unknown;
}

export const pathOf = (site: Site | undefined): Path => (site ? [...pathOf(site.outer), ...site.steps] : []);

const inside = (outer: Site, steps: Path): Site => ({
  base: outer.base,
  draft: outer.draft,
  outer,
  steps,
  top: outer.top,
});

/** No reference may resolve against the address of the page that happens to run this. */
const BASE = 'https://schema.invalid/';

const WITH_DEFINITIONS = [...MAPS, ...DEFINITIONS];

function parse(reference: string, base: string): [resource: string, fragment: string] | undefined {
  // Most references are plain pointers, which a URL would give back as they are. A base has no fragment.
  if (/^#[\w$./-]*$/.test(reference)) return [base, reference.slice(1)];
  try {
    const { href, hash } = new URL(reference, base);
    return [href.replace(/#.*/, ''), decodeURIComponent(hash.slice(1))];
  } catch {
    return undefined;
  }
}

function idOf(part: Dict, { draft, top }: Site): string | undefined {
  if (part.$ref !== undefined && ignoresSiblings(draft) && part !== top) return undefined;
  const id = draft === '04' || draft === 'any' ? (part.$id ?? part.id) : part.$id;
  return typeof id === 'string' ? id : undefined;
}

export type References = ReturnType<typeof indexReferences>;

/** Finds what the `$ref`s of a document point at, in itself or in the other documents, which are given by URI. */
export function indexReferences(root: unknown, documents: Dict) {
  const sites = new Map<unknown, Site>();
  /** Documents and anchors, by URI. Where two claim one, the first keeps it. */
  const named = new Map<string, unknown>();
  const claim = (uri: string, part: unknown) => {
    if (!named.has(uri)) named.set(uri, part);
  };

  function index(part: unknown, site: Site): void {
    if (!isDict(part) || sites.has(part)) return;
    if (part.$schema !== undefined) site.draft = draftOf(part.$schema) ?? site.draft;
    const id = idOf(part, site);
    const [resource, anchor] = (id !== undefined && parse(id, site.base)) || [];
    if (resource) site.base = resource;
    if (resource && (!anchor || part === site.top)) claim(resource, part);
    for (const name of [anchor, part.$anchor, part.$dynamicAnchor])
      if (name && typeof name !== 'object') claim(`${site.base}#${name}`, part);
    sites.set(part, site);
    for (const [inner, steps] of subschemasOf(part, WITH_DEFINITIONS)) index(inner, inside(site, steps));
  }

  function add(top: unknown, uri: string, draft: Draft, path: Path): void {
    const [base = BASE] = parse(uri, BASE) ?? [];
    claim(base, top);
    index(top, { base, draft, outer: undefined, steps: path, top });
  }

  /** A pointer may lead anywhere, such as into `components`, so what it finds may not have been indexed yet. */
  function follow(start: unknown, pointer: string): unknown {
    let part = start;
    let site = sites.get(start);
    for (const step of pointer.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      part = getOwn(part, key);
      site = sites.get(part) ?? (site && inside(site, [key]));
    }
    if (site) index(part, site);
    return part;
  }

  function find(reference: string, base: string): unknown {
    const [resource, fragment] = parse(reference, base) ?? [];
    if (resource === undefined || fragment === undefined) return undefined;
    const isAnchor = fragment && !fragment.startsWith('/');
    // An anchor is known under the id of its document, which may differ from the URI that it was given by.
    const own = sites.get(named.get(resource))?.base ?? resource;
    return isAnchor ? named.get(`${own}#${fragment}`) : follow(named.get(resource), fragment);
  }

  add(root, BASE, 'any', []);
  const draft = sites.get(root)?.draft ?? 'any';
  for (const [uri, other] of Object.entries(documents)) add(other, uri, draft, ['documents', uri]);

  return {
    siteOf: (part: Dict) => sites.get(part) as Site,

    /**
     * Beyond the standard, a relative name finds a document that was given by that name, and a pointer is tried from
     * the top of its document, since generators put an `id` on every property without meaning a new base.
     */
    resolve: (reference: string, { base, top }: Site): unknown =>
      find(reference, base) ?? find(reference, reference.startsWith('#') ? (sites.get(top)?.base ?? BASE) : BASE),

    /** Whether a `$recursiveRef` to this subschema could be taken over by another. */
    isContested: (target: unknown): boolean =>
      getOwn(target, '$recursiveAnchor') === true &&
      [...sites.keys()].some((other) => other !== target && getOwn(other, '$recursiveAnchor') === true),
  };
}
