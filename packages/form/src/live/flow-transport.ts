import type { FlowClient } from '../../../flow/src/index.js';
import type { FormResult } from '../../../flow/src/internal.js';
import type { Transport } from './transport.js';

/** Whether a descriptor, or one anywhere inside it, names a function or a dependency. */
const isLive = (node: unknown): boolean =>
  typeof node === 'object' &&
  !!node &&
  (('name' in node && ('source' in node || 'check' in node || 'dependsOn' in node)) ||
    Object.values(node).some(isLive));

/** How a step's form reaches the step's functions; undefined where it has none. */
export function flowTransport(client: FlowClient, result: FormResult): Transport | undefined {
  const { flow_id: id, revision, actions, data_schema } = result;
  if (!actions?.length && !isLive(data_schema)) return undefined;
  const [options, check, action] = [
    client.options?.bind(client),
    client.check?.bind(client),
    client.action?.bind(client),
  ];
  return {
    options: options && ((request, signal) => options(id, request, { revision, signal })),
    check: check && ((request, signal) => check(id, request, { revision, signal })),
    action: action && ((request, signal) => action(id, request, { revision, signal })),
    actions,
  };
}
