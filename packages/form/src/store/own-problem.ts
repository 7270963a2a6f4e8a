import { choicesOf, faultOf } from '../../../serialize/src/internal.js';
import type { AnyField, Problem } from './field.js';

/** What is wrong with a value itself, with the code and params that the engine would report. */
export function ownProblemOf(descriptor: AnyField, value: unknown): Problem | undefined {
  const { valueMin: min, valueMax: max, valueMinExcluded, valueMaxExcluded, lengthMin, lengthMax, format } = descriptor;
  switch (faultOf(descriptor, value)) {
    case 'type':
      return { code: choicesOf(descriptor) ? 'one_of' : 'type' };
    case 'range':
      return { code: 'range', params: { min, max, minIncluded: !valueMinExcluded, maxIncluded: !valueMaxExcluded } };
    case 'length':
      return { code: 'length', params: { min: lengthMin, max: lengthMax } };
    case 'pattern':
      return { code: 'match' };
    case 'format':
      return { code: 'match', params: { format } };
    case undefined:
      return undefined;
  }
}
