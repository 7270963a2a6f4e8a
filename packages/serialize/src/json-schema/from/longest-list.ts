/** The length of the longest list anywhere in a value. */
export const longestList = (value: unknown): number =>
  typeof value === 'object' && value
    ? Object.values(value).reduce(
        (most: number, item) => Math.max(most, longestList(item)),
        Array.isArray(value) ? value.length : 0,
      )
    : 0;
