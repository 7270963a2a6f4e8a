// A flow notes a secret, and a row that it must know again, by its whole path. A long key above many of them, or many
// references to one large secret, would make a small request a huge record.
import { getOwn, isDict, isEmptyDict, MAX_DEPTH, type Node } from '../../../core/src/internal.js';
import { jsonOf } from './as-json.js';
import { mapSecrets } from './map-secrets.js';
import { needsOrigin } from './prune.js';
import { Site } from './sites.js';

/** In characters of JSON. A request of 1 MiB that is nothing but such rows needs a little over half of it. */
export const MAX_PLACES_LENGTH = 10_000_000;

/** What a step adds to a path, with its comma. An index counts as one of six digits. */
const lengthOf = (step: string | number) => (typeof step === 'number' ? 7 : JSON.stringify(step).length + 1);

/** The length of the paths that `prune` would give as origins. */
function originsLength(site: Site, value: unknown, length: number, depth: number, isLoose: boolean): number {
  if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return 0;
  const fit = site.fit(value);
  if (!fit.containers.length || (!fit.readOnly.length && isEmptyDict(value))) return 0;
  const staysLoose = isLoose || site.mayBeIgnored;
  let total = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++)
      total += originsLength(fit.item(index), value[index], length + lengthOf(index), depth + 1, staysLoose);
  } else if (isDict(value)) {
    if (needsOrigin(fit, value, staysLoose)) total += length;
    for (const name of Object.keys(value)) {
      const inner = getOwn(value, name);
      if (typeof inner === 'object')
        total += originsLength(fit.key(name), inner, length + lengthOf(name), depth + 1, staysLoose);
    }
  }
  return total;
}

/** Whether the secrets of an answer, their paths and those of the rows that need an origin are within the limit. */
export function hasRoomForPlaces(node: Node, answer: unknown): boolean {
  let room = MAX_PLACES_LENGTH - originsLength(new Site([node]), answer, 1, 0, false);
  mapSecrets(node, answer, (secret, _, path) => {
    if (room >= 0 && secret !== undefined) room -= jsonOf([path, secret]).length;
    return secret;
  });
  return room >= 0;
}
