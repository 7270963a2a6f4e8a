/** Whether at most `edits` insertions, deletions, changes or swaps turn one text into the other. */
function isWithin(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  if (at === a.length || at === b.length) return true;
  if (edits === 0) return false;
  const skip = (inA: number, inB: number) => isWithin(a.slice(at + inA), b.slice(at + inB), edits - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return skip(1, 1) || skip(1, 0) || skip(0, 1) || (isSwap && skip(2, 2));
}

/** The key that a misspelt name most likely means. Short names get one edit, longer ones two. */
export function suggest(name: string, keys: readonly { name: string }[]): string | undefined {
  const lower = name.toLowerCase();
  for (let edits = 0; edits < 3 && edits < name.length / 2.5; edits++) {
    for (const key of keys) if (isWithin(lower, key.name.toLowerCase(), edits)) return key.name;
  }
  return undefined;
}
