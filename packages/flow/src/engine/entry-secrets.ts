// Two saves may each be sound, and joined put a secret beside a host that it was never typed for.

import type { Path } from '../../../core/src/index.js';
import { getOwn, isEqual, type Node } from '../../../core/src/internal.js';
import { collectSecrets, withholdSecrets } from '../../../serialize/src/internal.js';
import type { Entry } from '../steps.js';
import { knownForms } from './keeping.js';
import { type OpenFlow, prefillOf } from './view.js';

/** Whether each secret of `joined` is in one of the sides, along with the same values of its `dependsOn`. */
function isVouchedFor(node: Node, joined: unknown, sides: unknown[]): boolean {
  const holders = sides.map((side) => ({ side, ...withholdSecrets(node, undefined, joined, side) }));
  if (holders.every(({ withheld }) => !withheld.length)) return true;
  return [...collectSecrets(node, joined)].every(([place, [, secret]]) => {
    const path: Path = JSON.parse(place);
    const vouches = ({ side, withheld }: (typeof holders)[number]) =>
      isEqual(path.reduce(getOwn, side), secret) && !withheld.some((other) => isEqual(other, path));
    return holders.some(vouches);
  });
}

/** The same for an entry's data, as each form on the way reads it. */
export async function keepsSecretsInPlace(open: OpenFlow, joined: object, sides: object[]): Promise<boolean> {
  if (sides.some((side) => isEqual(side, joined))) return true;
  for await (const { step, context, node, isVisited } of knownForms(open)) {
    if (!isVisited) continue;
    const read = (data: object) =>
      prefillOf(step, { ...context, entry: structuredClone({ ...open.entry, data } as Entry) });
    if (!isVouchedFor(node, await read(joined), await Promise.all(sides.map(read)))) return false;
  }
  return true;
}
