import type { Schema, ValidationError } from '../../../../core/src/index.js';
import {
  bind,
  concealSecret,
  containersOf,
  createSchema,
  defineComposite,
  FAILED,
  getOwn,
  itemNodes,
  ListMap,
  MAX_ERRORS,
  type Node,
  type Run,
  refuse,
} from '../../../../core/src/internal.js';
import { mapSecrets } from '../../stored/map-secrets.js';
import { dictsFor, keysNamed, nodesOfKey } from '../../stored/reach.js';

/** Gives the error of a missing key the `message` of that key's marker, where it has one. */
function giveOwnMessage(root: Node, input: unknown, error: ValidationError): void {
  let [nodes, value] = [[root], input];
  for (const step of error.path.slice(0, -1)) {
    nodes = Array.isArray(value)
      ? itemNodes(containersOf(nodes, value)[0], Number(step))
      : nodesOfKey(dictsFor(nodes, value), `${step}`);
    value = getOwn(value, step);
  }
  const message = keysNamed(dictsFor(nodes, value), `${error.path.at(-1)}`)[0]?.options.message;
  if (message) Object.assign(error, { message, params: { ...error.params, custom: true } });
}

/** Another library's message may quote the value. */
function concealSecrets(root: Node, input: unknown, errors: readonly ValidationError[]): void {
  const below = new ListMap<ValidationError[]>();
  for (const error of errors) below.set(error.path, [...(below.get(error.path) ?? []), error]);
  mapSecrets(root, input, (secret, _, path) => {
    if (secret !== undefined) concealSecret(below.under(path).flat(), secret, path.length);
    return secret;
  });
}

/** A schema that is described by one definition and judged by something else. */
export function describedSchema<O, I>(shape: unknown, run: Run, { sharesMarkers = false } = {}): Schema<O, I> {
  const rule = defineComposite('described', { sharesMarkers }, (scope) => {
    refuse(scope.partial && 'partial() cannot reach into a converted schema; make the original partial first', scope);
    const node = bind(shape, { ...scope, required: false, extra: 'remove', lazies: new Map() });
    return {
      children: [node],
      run(value, context) {
        const from = context.errors.length;
        const result = run(value, context);
        if (result !== FAILED || !context.limit) return result;
        const errors = context.errors.slice(from, from + MAX_ERRORS);
        for (const error of errors) if (error.code === 'required') giveOwnMessage(node, value, error);
        concealSecrets(node, value, errors);
        return result;
      },
    };
  });
  return createSchema(rule, {}) as Schema<O, I>;
}
