// Branches whose descriptors may take the same value. Each is told what else its subschema refuses.
import type { Definition } from '../../../../../core/src/index.js';
import { bind, defineComposite } from '../../../../../core/src/internal.js';
import type { Annotate } from '../../../describe/steps.js';
import type { Descriptor } from '../../../descriptor.js';
import { type Document, requiredOf, type Subschema } from '../document/document.js';
import type { Branch } from './branches.js';
import { misfitsOf } from './misfits.js';
import { statedTypes } from './types.js';
import { anyOf } from './value-sets.js';

const MAX_LOOKS = 1000;
const MAX_WRITES = 100;

function areRivals(one: Branch, other: Branch, shared: Subschema[]): boolean {
  const needed = requiredOf([...one.flat, ...other.flat, ...shared]);
  const isTag = (name: string) =>
    other.constants.has(name) && other.constants.get(name) !== one.constants.get(name) && needed.includes(name);
  return (
    one !== other && statedTypes([...one.flat, ...other.flat])?.length !== 0 && ![...one.constants.keys()].some(isTag)
  );
}

/** A form may offer the branches of a branch beside its siblings, so they are the ones to be told. */
function exclude(descriptor: Descriptor, misfits: Descriptor[]): void {
  if (descriptor.branches && !descriptor.discriminator && !descriptor.label)
    for (const inner of descriptor.branches) exclude(inner, misfits);
  else descriptor.not = anyOf(descriptor.not ? [descriptor.not, ...misfits] : misfits);
}

/** Gives a branch's descriptor a `not`, where neither the schema nor a server's `refuses` will be there to ask. */
export function toldFromRivals(
  definition: Definition,
  branch: Branch,
  { branches, shared }: { branches: Branch[]; shared: Subschema[] },
  document: Document,
): Definition {
  let misfits: Descriptor[] | undefined;
  const search = () =>
    misfitsOf([branch.part], {
      document: { ...document, spend: undefined },
      isSuspicious: false,
      isDescribed: true,
      open: [],
      budget: { looks: MAX_LOOKS, writes: MAX_WRITES },
    });
  const within =
    (outer?: Annotate): Annotate =>
    (descriptor, node, place) => {
      outer?.(descriptor, node, place);
      if (!place.options.isForAnyValue) return;
      misfits ??= branches.some((other) => areRivals(branch, other, shared)) ? search() : [];
      if (misfits.length) exclude(descriptor, structuredClone(misfits));
    };
  return defineComposite('schema', { within }, (scope) => {
    const node = bind(definition, scope);
    return { children: [node], run: node.run };
  });
}
