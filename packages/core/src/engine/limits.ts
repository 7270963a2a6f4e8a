/** A value that is nested deeper counts as cyclic. */
export const MAX_DEPTH = 256;
