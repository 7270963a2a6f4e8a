// Alternatives that one box can read need no picker: the text itself says which one is meant.

import type { Descriptor } from '../../../serialize/src/index.js';
import { choicesOf } from '../../../serialize/src/internal.js';
import type { AnyField } from './field.js';

export const isNumber = ({ type }: Descriptor) => type === 'integer' || type === 'float';

/** The branches of a union, with those of the unions in it that have no name to be picked by. */
const flatBranches = ({ branches = [] }: Descriptor): Descriptor[] =>
  branches.flatMap((branch) => {
    const isPlain =
      branch.type === 'union' && !branch.label && !branch.discriminator && !branch.allow_none && !branch.shared;
    return isPlain ? flatBranches(branch) : [branch];
  });

/** Those of the branches that can share a box: free text or numbers, and the choices that such a box can spell. */
function boxable(branches: Descriptor[]): Descriptor[] {
  const unnamed = branches.filter(({ label, selector, widget }) => !label && !selector && !widget);
  const hasText = unnamed.some(({ type }) => type === 'string');
  const hasNumbers = unnamed.some(isNumber);
  const canSpell = (choice: unknown) =>
    typeof choice === 'string' ? hasText : hasNumbers && typeof choice === 'number';
  return unnamed.filter((branch) => branch.type === 'string' || isNumber(branch) || choicesOf(branch)?.every(canSpell));
}

/** A union as it is drawn: as one box where all its branches fit in one, else with those that do as one branch. */
export function boxed(union: AnyField): AnyField {
  const branches = flatBranches(union);
  const sharing = boxable(branches);
  if (sharing.length < 2) return { ...union, branches };
  if (sharing.length < branches.length) {
    const box = { type: 'union', branches: sharing };
    const regrouped = branches.flatMap((branch) =>
      branch === sharing[0] ? [box] : sharing.includes(branch) ? [] : [branch],
    );
    return { ...union, branches: regrouped };
  }
  const type = ['string', 'float'].find((each) => branches.some(({ type }) => type === each)) ?? 'integer';
  const allow_none = union.allow_none || branches.some((branch) => branch.allow_none);
  const placeholder = union.placeholder ?? branches.map((branch: AnyField) => branch.placeholder).find(Boolean);
  return { ...union, type, branches, allow_none, placeholder, unchecked: true };
}
