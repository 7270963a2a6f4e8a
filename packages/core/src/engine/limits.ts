/** A value that is nested deeper counts as cyclic. */
export const MAX_DEPTH = 256;

/** A validation stops once it has so many errors. */
export const MAX_ERRORS = 1000;
