import { BOUNDS } from '../json-schema/from/document/keywords.js';
import type { Json } from './reading.js';

const LIMITS = [...BOUNDS, 'minLength', 'maxLength', 'minItems', 'maxItems', 'format'];
/** A text with several patterns has them in an `allOf`. */
const PATTERNS = ['pattern', 'allOf'];

const hasFlags = (pattern: RegExp | undefined) =>
  !!pattern && (pattern.ignoreCase || pattern.multiline || pattern.dotAll);

/**
 * JSON Schema has no word for a change of the value, such as a trim, nor for a pattern's flags. The limits that it
 * states beside those would refuse what Zod accepts, so the browser is not given them.
 */
export function dropUnsure(json: Json, changesValue: boolean, patterns: (RegExp | undefined)[]): void {
  if (changesValue) for (const name of LIMITS) delete json[name];
  if (json.type === 'string' && (changesValue || patterns.some(hasFlags)))
    for (const name of PATTERNS) delete json[name];
}
