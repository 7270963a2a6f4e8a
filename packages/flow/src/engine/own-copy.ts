import { copyData } from '../../../core/src/internal.js';

const copyOther = (value: object) => structuredClone(value);

/** A copy that code of a step's may change. */
export const ownCopy = (input: unknown): unknown => copyData(input, { copyOther });

/** A copy that is only read. */
export const snapshot = (input: unknown): unknown => copyData(input, { copyOther, empty: {} });
