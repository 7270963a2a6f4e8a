// The twin of a Zod 4 schema revives what came as text, keeps the marker options, and loses no promise.
import { type Side, twinsBy } from '../twins.js';
import { silence, type Validation } from '../validation.js';
import { reviveBigInt, reviveDate, reviveLiteral } from '../wire.js';
import { copyNode } from './copy.js';
import { fileReviver, isFile } from './files.js';
import { HIDDEN, keyRulesOf } from './keys.js';
import type { MarkersOf } from './markers.js';
import {
  type Check,
  type Def,
  defOf,
  isBigIntLiteral,
  isDate,
  type Parse,
  type Payload,
  type RunCheck,
  type Zod4,
} from './nodes.js';

/** Zod hands this from node to node. With no `async` in it, Zod gives a promise only where it meets one. */
export interface TwinContext {
  validation: Validation;
}

/** How the node's value is made of what a form sends. One that coerces does that itself. */
export function reviverOf(node: Zod4): ((value: unknown) => unknown) | undefined {
  const def = defOf(node);
  if (def.coerce) return undefined;
  if (isDate(node)) return reviveDate;
  if (isFile(node)) return fileReviver(node);
  if (def.type === 'bigint') return reviveBigInt;
  return isBigIntLiteral(def) ? (value) => reviveLiteral(def.values ?? [], value) : undefined;
}

/** The payloads for which a check has given a promise. */
const waiting = new WeakSet<Payload>();

/** Zod starts all checks of a node at once, and awaits them in turn. An exception would make it drop the earlier ones. */
const heard =
  (check: RunCheck): RunCheck =>
  (payload) => {
    const result = waiting.has(payload) ? rejectingOnThrow(check, payload) : check(payload);
    if (result instanceof Promise) {
      waiting.add(payload);
      silence(result);
    }
    return result;
  };

function rejectingOnThrow(check: RunCheck, payload: Payload): unknown {
  try {
    return check(payload);
  } catch (error) {
    return Promise.reject(error);
  }
}

const heardCheck = ({ _zod }: Check): Check => ({
  _zod: Object.create(_zod, { check: { value: heard((payload) => _zod.check(payload)) } }),
});

/** Zod Mini's transform gives a promise always or never. Packed in a list, its result gets past that. */
const packing = ({ type, transform }: Def): Partial<Def> =>
  type === 'transform' && transform ? { transform: (value, payload) => [transform(value, payload)] } : {};

const unpacking =
  (parse: Parse): Parse =>
  (payload, context) => {
    parse(payload, context);
    const [output] = payload.value as [unknown];
    const deliver = (value: unknown) => Object.assign(payload, { value });
    return output instanceof Promise ? output.then(deliver) : deliver(output);
  };

function refused(payload: Payload): Payload {
  payload.issues.push({ code: 'custom', input: payload.value });
  return payload;
}

function buildTwin(node: Zod4, side: Side<Zod4>, markersOf: MarkersOf): Zod4 {
  const def = defOf(node);
  const keyRules = side.isInput ? keyRulesOf(node, markersOf) : undefined;
  const prepare = side.isInput ? (keyRules?.prepare ?? reviverOf(node)) : undefined;
  const checks = [...(keyRules ? [keyRules.check] : []), ...(def.checks ?? []).map(heardCheck)];
  const twin = copyNode(node, side, { checks, ...packing(def) });
  const internals = twin._zod;
  // Through the parent, an error map still finds the node's metadata.
  internals.parent = node;
  const { check } = node._zod;
  if (check) internals.check = heard(check);

  let run = internals.run.__originalRun ?? internals.run;
  if (def.type === 'transform') {
    internals.parse = unpacking(internals.parse);
    // Without checks, `run` is the old `parse` itself.
    if (!checks.length) run = internals.parse;
  }
  internals.run = (payload, context) => {
    if (payload.value === HIDDEN) return payload;
    if (prepare) payload.value = prepare(payload.value);
    return (context as TwinContext).validation.guard(
      () => run(payload, context),
      () => refused(payload),
    );
  };
  return twin;
}

/** Copies a schema. The copy must be run with a `TwinContext`. */
export const twinOfZod4 = (root: Zod4, markersOf: MarkersOf): Zod4 =>
  twinsBy<Zod4>((node, side) => buildTwin(node, side, markersOf))(root);
