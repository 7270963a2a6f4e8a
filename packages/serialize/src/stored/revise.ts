// Changes to data that copy only what they change, so that a walk with nothing to do makes nothing.
import { type Dict, setOwn } from '../../../core/src/internal.js';

/** `latest` with a key set, or for undefined removed. While it is still the `original`, that is done to a copy. */
export function withKey(original: Dict, latest: Dict, name: string, value: unknown): Dict {
  const isThere = Object.hasOwn(latest, name);
  if (value === undefined ? !isThere : isThere && latest[name] === value) return latest;
  const revised = latest === original ? { ...original } : latest;
  if (value === undefined) delete revised[name];
  else setOwn(revised, name, value);
  return revised;
}

/** Like `map`, but gives the list itself where no item changes. */
export function withItems(list: unknown[], change: (item: unknown, index: number) => unknown): unknown[] {
  let revised = list;
  for (let index = 0; index < list.length; index++) {
    const item = change(list[index], index);
    if (item === list[index]) continue;
    if (revised === list) revised = [...list];
    revised[index] = item;
  }
  return revised;
}
