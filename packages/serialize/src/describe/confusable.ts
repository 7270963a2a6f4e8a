import type { Descriptor, Field } from '../descriptor.js';
import { choicesOf } from '../read/field-facts.js';
import { type Doubts, leaveToServer } from './state.js';

/** Whether a value may be an object, or have one inside it. What a recursion holds is not known yet. */
function mayHaveKeys({ type, schema, key, id, item, items, branches, cases }: Partial<Field>): boolean {
  if (type === 'object' || schema || key || id) return true;
  return [item, items, branches, cases].flat().some((part) => part && mayHaveKeys(part));
}

/** A deserialized dict ignores unknown keys, so it may accept what was meant for another branch. */
const mayBeConfused = (branches: Descriptor[]): boolean => branches.filter(mayHaveKeys).length > 1;

/** Whether a branch's control can hold a value that the branch does not accept. */
const mayRefuse = (branch: Descriptor) => Object.keys(branch).length > 1 && !choicesOf(branch);

const hasServerCheck = ({ serverCheck, schema = [] }: Descriptor): boolean =>
  !!serverCheck || schema.some(hasServerCheck);

export function createDoubts(): Doubts {
  let coercions = 0;
  return {
    noteRule({ kind }) {
      if (kind === 'coerce') coercions++;
    },
    aboutUnion(place) {
      let coercionsBefore = coercions;
      /** For each branch, whether it takes more types than its descriptor says. */
      const coerces: boolean[] = [];
      return {
        noteBranch() {
          coerces.push(coercions > coercionsBefore);
          coercionsBefore = coercions;
        },
        addTo(union, key) {
          const { branches = [] } = union;
          // Of two branches that seem to take a value, a form opens one that it can be sure of.
          for (const branch of branches.filter(hasServerCheck)) branch.serverCheck = true;
          if (key || mayBeConfused(branches)) leaveToServer(union, place, 'untagged');
          // What a person types into one branch, and that branch refuses, another may convert and accept.
          const coercing = coerces.flatMap((does, index) => (does ? index : []));
          if (branches.some((branch, index) => mayRefuse(branch) && coercing.some((other) => other !== index))) {
            union.unchecked = true;
            leaveToServer(union, place, 'coerce');
          }
        },
      };
    },
  };
}
