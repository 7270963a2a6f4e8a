import type { Path } from '../../../../../core/src/index.js';
import { type Dict, isDict, setOwn } from '../../../../../core/src/internal.js';
import { faultsOf, refuseLoops } from './audit.js';
import { copyOf } from './copy.js';
import { type Document, type Part, type Subschema, unsupported } from './document.js';
import { assertsFormats, draftOf, modernize, regroup, wrapBareMap } from './drafts.js';
import { Effort } from './effort.js';
import { subschemasOf } from './keywords.js';
import { indexReferences, pathOf, type Site } from './references.js';

export interface ReadOptions {
  documents?: Readonly<Record<string, object | boolean>> | undefined;
  assertFormats?: boolean | undefined;
  /** Another library gives the verdicts, so a keyword that could not be enforced is only left out. */
  isAdvisory?: boolean;
}

/** No draft defines `url`, and the validator's test for it takes exponential time. */
const isSafeFormat = (format: unknown) => format !== 'url' && !(`${format}` in {});

/** Reads a document and all that it refers to. What could make a verdict wrong throws `SchemaError` with its path. */
export function readDocument(
  given: unknown,
  { documents = {}, assertFormats, isAdvisory }: ReadOptions = {},
): Document {
  if (!isDict(documents)) throw unsupported('must be an object of schemas by URI', ['documents']);
  const copy = copyOf(given, []);
  const top = isDict(copy) ? wrapBareMap(copy) : copy;
  const references = indexReferences(top, copyOf(documents, ['documents']) as Dict);
  const lookup: Document['lookup'] = Object.create(null);
  const parts = new Map<Dict, Dict>();
  let referenceCount = 0;

  /** A subschema's place in the result. It is filled in by the loop below, so that long chains take no stack. */
  function partOf(source: unknown, outer?: Site, steps: Path = []): Part {
    if (typeof source === 'boolean') return source;
    if (!isDict(source)) throw unsupported('must be an object or a boolean', [...pathOf(outer), ...steps]);
    if (!parts.has(source)) parts.set(source, modernize(source, references.siteOf(source).draft));
    return parts.get(source) as Subschema;
  }

  function refuse(part: Dict, name: string, message: string, site: Site): void {
    if (!isAdvisory) throw unsupported(message, [...pathOf(site), name]);
    delete part[name];
  }

  function readSubschemas(part: Dict, site: Site): void {
    const copied = new Set<unknown>();
    for (const [inner, steps] of subschemasOf(part)) {
      const [name, key] = steps as [string, (string | number)?];
      const read = partOf(inner, site, steps);
      if (key === undefined) part[name] = read;
      else {
        // The list or map is still the source's own.
        if (!copied.has(name)) part[name] = Array.isArray(part[name]) ? [] : { ...(part[name] as Dict) };
        copied.add(name);
        setOwn(part[name] as Dict, `${key}`, read);
      }
    }
  }

  function readReference(part: Dict, site: Site): void {
    const name = part.$ref === undefined ? '$recursiveRef' : '$ref';
    const reference = part[name];
    const target = typeof reference === 'string' ? references.resolve(reference, site) : undefined;
    if (part.$recursiveRef !== undefined && (name === '$ref' || references.isContested(target)))
      refuse(part, '$recursiveRef', '$recursiveRef cannot be enforced', site);
    else if (reference !== undefined && target === undefined)
      refuse(
        part,
        name,
        `${name} "${reference}" is not in this document or in \`documents\`, and nothing is fetched`,
        site,
      );
    else if (reference !== undefined) {
      const key = `${referenceCount++}`;
      lookup[key] = partOf(target, site, [name]);
      Object.assign(part, { $ref: reference, __absolute_ref__: key });
      delete part.$recursiveRef;
    }
  }

  const root = partOf(top);
  for (const [source, part] of parts) {
    const site = references.siteOf(source);
    if ('__absolute_ref__' in part) delete part.__absolute_ref__;
    if (part.$schema !== undefined && !draftOf(part.$schema))
      refuse(part, '$schema', '$schema must name draft 4, 6, 7, 2019-09 or 2020-12', site);
    if (site.draft === '2020-12' && Array.isArray(part.items))
      refuse(part, 'items', 'items must be one schema; use prefixItems', site);
    for (const [name, message] of faultsOf(part)) refuse(part, name, message, site);
    if (part.format !== undefined) {
      part.writtenFormat = part.format;
      if (!(assertFormats ?? assertsFormats(site.draft)) || !isSafeFormat(part.format)) delete part.format;
    }
    readSubschemas(part, site);
    readReference(part, site);
    regroup(part);
  }

  const sources = new Map([...parts].map(([source, part]) => [part as Subschema, source]));
  const document = { root, lookup, sources, effort: new Effort(lookup, 0) };
  if (referenceCount) refuseLoops(document, (part) => pathOf(references.siteOf(sources.get(part) ?? (top as Dict))));
  return document;
}
