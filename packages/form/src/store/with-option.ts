import type { Option } from '../../../serialize/src/internal.js';

/** A new choice goes where the options have it. The others keep their order, which may be one that was saved. */
export function withOption(chosen: unknown[], added: unknown, options: readonly Readonly<Option>[]): unknown[] {
  const rank = (value: unknown) => options.findIndex(([option]) => option === value);
  const at = chosen.findLastIndex((each) => rank(each) < rank(added)) + 1;
  return [...chosen.slice(0, at), added, ...chosen.slice(at)];
}
