/** Whether a value is `{}`. Nothing is allocated to find out, which counts in a list of many. */
export function isEmptyDict(value: unknown): boolean {
  if (typeof value !== 'object' || value?.constructor !== Object) return false;
  for (const _ in value) return false;
  return true;
}
