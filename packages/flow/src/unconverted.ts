import { isRule, isStandardSchema } from '../../core/src/internal.js';
import { type SerializeOptions, serialize } from '../../serialize/src/index.js';

/** Throws for another library's schema that `serialize` wants converted first, since its step would have no fields. */
export function refuseUnconverted(schema: unknown, { customSerializer }: SerializeOptions): void {
  if (!customSerializer && isStandardSchema(schema) && !isRule(schema)) serialize(schema);
}
