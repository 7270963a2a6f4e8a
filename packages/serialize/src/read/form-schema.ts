// The checks of a form that was drawn from descriptors. What it is drawn by has been read already.
import type { Path, Schema } from '../../../core/src/index.js';
import { createSchema } from '../../../core/src/internal.js';
import { definitionReader } from './definitions.js';
import { type ReadDescriptors, readDescriptors } from './read-descriptors.js';
import { ALL_DEMANDS, RULE_NOUNS } from './rule-demands.js';
import { withoutStrayNames } from './stray-names.js';

const warnOfStray = (field: string, name: string) =>
  console.warn(`Fieldwright: a rule of the descriptor "${field}" names "${name}", and no field beside it is so named.`);

function warnOfMalformed(path: Path): void {
  const noun = RULE_NOUNS.get(ALL_DEMANDS.get(`${path.at(-1)}`));
  console.warn(`Fieldwright: the malformed descriptor at ${path.join('.')} is left out: must be ${noun}`);
}

/** The schema for a form, which a rule that names a missing field must not cost all its other checks. */
export function schemaOf(drawn: ReadDescriptors): Schema {
  const { root, bodies } = readDescriptors(drawn.root, warnOfMalformed, ALL_DEMANDS);
  return createSchema(definitionReader(bodies, (fields) => withoutStrayNames(fields, warnOfStray))(root), {});
}
