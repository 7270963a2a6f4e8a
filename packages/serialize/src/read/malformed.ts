// Why a descriptor is malformed, in words. A form that only draws descriptors has no need of them.
import type { Path } from '../../../core/src/index.js';
import { isFraction } from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import { type Demand, isCases, isCondition, isOptions, isSelector, isTest, isText, NEEDS } from './key-demands.js';
import { MAX_PATH, patternFault } from './read-descriptors.js';
import { ALL_DEMANDS, RULE_NOUNS } from './rule-demands.js';

const NOUNS = /* @__PURE__ */ new Map<Demand | undefined, string>([
  ...RULE_NOUNS,
  [Number.isFinite, 'a number'],
  [isFraction, 'a number above 0 and at most 1'],
  [Array.isArray, 'a list'],
  [isOptions, 'a list of options or an object'],
  [isCases, 'a list of cases'],
  [isSelector, 'a kind with its config'],
  [isCondition, 'a condition'],
  [isTest, 'a test'],
]);

/** Says what is wrong with a part that `readDescriptors` has reported. */
export function causeOf(path: Path, holder?: Descriptor): string {
  if (!holder) return path.length > MAX_PATH ? 'is cyclic or nested too deeply' : 'must be an object';
  const key = `${path.at(-1)}`;
  const value = holder[key];
  if (key === 'name') return isText(value) ? `"${value}" stands twice` : 'must be a string';
  const demand = ALL_DEMANDS.get(key);
  if (demand && value !== undefined && !demand(value)) return `must be ${NOUNS.get(demand)}`;
  if (key === NEEDS.get(`${holder.type}`)) return `a ${holder.type} needs it`;
  return key === 'id' ? `no recursive descriptor has the id "${value}"` : `${patternFault(holder)}`;
}
