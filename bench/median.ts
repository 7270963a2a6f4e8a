export const percentile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN;

export const median = (values: readonly number[]): number => percentile(values, 0.5);

/** The mean of the middle half: as deaf to outliers as a median, and finer than the clock's tick. */
export function middleMean(values: readonly number[]): number {
  const middle = values.toSorted((a, b) => a - b).slice(values.length / 4, -values.length / 4);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}
