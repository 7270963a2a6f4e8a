// What a form step says of its functions: to its author where a name leads nowhere, and to a browser.

import type { Schema } from '../../../core/src/index.js';
import { isStandardSchema, type Node, toNode } from '../../../core/src/internal.js';
import type { Descriptor, Serialized } from '../../../serialize/src/index.js';
import { auditFunctions, type LiveFunctions } from '../../../serialize/src/internal.js';
import { partsOf } from '../engine/descriptor-parts.js';
import type { FormResult } from '../wire.js';

type Definition = LiveFunctions<never> & { schema?: unknown };

/** ArkType's schemas are functions too. */
export const isSchemaMaker = ({ schema }: Definition): boolean =>
  typeof schema === 'function' && !isStandardSchema(schema);

function fixedNodeOf(step: Definition): Node | undefined {
  try {
    return isSchemaMaker(step) ? undefined : toNode(step.schema ?? {});
  } catch {
    // A definition that is no schema is reported when its step is shown.
    return undefined;
  }
}

/** Audits as much as can be known when a step is defined. */
export const auditDefinition = (step: Definition): void => auditFunctions(fixedNodeOf(step), step, true);

const audited = new WeakSet<Definition>();

/** Audits a schema that is about to be shown. One that is made may be another each time. */
export function auditShown(step: Definition, schema: Schema): void {
  if (audited.has(step)) return;
  auditFunctions(toNode(schema), step);
  if (!isSchemaMaker(step)) audited.add(step);
}

/** Takes out the names that the audit has left to another tool, so that a browser does not ask for them. */
export function dropForeignNames(described: Serialized | Descriptor[], step: Definition): void {
  for (const descriptor of Array.isArray(described) ? described : [described]) {
    if (!step.sources) delete descriptor.source;
    if (!step.checks) delete descriptor.check;
    dropForeignNames(partsOf(descriptor), step);
  }
}

export function actionKeys({ actions = {} }: Definition): Pick<FormResult, 'actions'> {
  const listed = Object.entries(actions).map(([name, { needs }]) => ({ name, ...(needs && { needs: [...needs] }) }));
  return listed.length ? { actions: listed } : {};
}
