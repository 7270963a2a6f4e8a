import { isStandardSchema } from '../../../core/src/internal.js';

/** Whether a value is a schema of any major of Zod, as it was written. */
export const isZod = (value: unknown): value is object =>
  isStandardSchema(value) && value['~standard'].vendor === 'zod';
