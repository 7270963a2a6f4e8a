/** Whether a value is a number above 0 and at most 1. */
export const isFraction = (value: unknown): boolean => typeof value === 'number' && value > 0 && value <= 1;
