// Zod has no hook into a parse, and the author's schema is not ours to change. So a copy of it runs, whose nodes
// revive what came as text, keep the marker options, and lose no promise.
import { silence, type Validation } from '../validation.js';
import { reviveBigInt, reviveDate, reviveLiteral } from '../wire.js';
import { HIDDEN, keyRulesOf } from './keys.js';
import type { MarkersOf } from './markers.js';
import {
  CHILD_KEYS,
  type Check,
  type Def,
  defOf,
  isBigIntLiteral,
  isDate,
  isPreprocess,
  isZod4,
  type Parse,
  type Payload,
  type RunCheck,
  type Zod4,
} from './nodes.js';

/** Zod hands this from node to node. With no `async` in it, Zod gives a promise only where it meets one. */
export interface TwinContext {
  validation: Validation;
}

type TwinOf = (node: Zod4) => Zod4;

/** How the node's value is made of what a form sends. One that coerces does that itself. */
export function reviverOf(node: Zod4): ((value: unknown) => unknown) | undefined {
  const def = defOf(node);
  if (def.coerce) return undefined;
  if (isDate(node)) return reviveDate;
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

/** Zod Mini's transform gives a promise always or never. In a list, its result gets past that and is unpacked here. */
const unpacking =
  (parse: Parse): Parse =>
  (payload, context) => {
    parse(payload, context);
    const [output] = payload.value as [unknown];
    const deliver = (value: unknown) => Object.assign(payload, { value });
    return output instanceof Promise ? output.then(deliver) : deliver(output);
  };

/** A copy of a definition. Its getters stay getters, since one may make a default anew. */
function copyOf(def: Def, changes: Partial<Def>): Def {
  // `_cachedInner` is where a lazy schema keeps what it stands for.
  const { _cachedInner, ...properties } = Object.getOwnPropertyDescriptors(def) as PropertyDescriptorMap;
  return Object.defineProperties({}, { ...properties, ...Object.getOwnPropertyDescriptors(changes) }) as Def;
}

/** The keys are copied when they are first read, since one may lead back to the object. */
function twinShape(shape: Record<string, Zod4>, twinOf: TwinOf): Record<string, Zod4> {
  const twins = {};
  for (const name of Reflect.ownKeys(shape))
    Object.defineProperty(twins, name, { enumerable: true, get: () => twinOf(Reflect.get(shape, name)) });
  return twins;
}

function twinParts(node: Zod4, twinOf: TwinOf, outputTwinOf: TwinOf): Partial<Def> {
  const def = defOf(node);
  const parts: Partial<Def> = {};
  for (const key of CHILD_KEYS) {
    const child = def[key];
    if (isZod4(child)) parts[key] = key === 'out' && !isPreprocess(def) ? outputTwinOf(child) : twinOf(child);
  }
  if (def.options) parts.options = def.options.map(twinOf);
  if (def.items) parts.items = def.items.map(twinOf);
  if (def.shape) parts.shape = twinShape(def.shape, twinOf);
  const { innerType } = node._zod;
  if (def.type === 'lazy' && innerType) parts.getter = () => twinOf(innerType);
  const { transform } = def;
  if (def.type === 'transform' && transform) parts.transform = (value, payload) => [transform(value, payload)];
  return parts;
}

function refused(payload: Payload): Payload {
  payload.issues.push({ code: 'custom', input: payload.value });
  return payload;
}

/** Copies a schema. It must be run with a `TwinContext`. */
export function twinOfZod4(root: Zod4, markersOf: MarkersOf): Zod4 {
  function build(node: Zod4, isInput: boolean): Zod4 {
    const def = defOf(node);
    const keyRules = isInput ? keyRulesOf(node, markersOf) : undefined;
    const prepare = isInput ? (keyRules?.prepare ?? reviverOf(node)) : undefined;
    const checks = [...(keyRules ? [keyRules.check] : []), ...(def.checks ?? []).map(heardCheck)];
    const parts = twinParts(node, isInput ? inputTwinOf : outputTwinOf, outputTwinOf);
    const twin = new node._zod.constr(copyOf(def, { ...parts, checks }));
    const internals = twin._zod;
    // Through the parent, an error map still finds the node's metadata.
    internals.parent = node;
    const { check } = node._zod;
    if (check) internals.check = heard(check);

    let run = internals.run.__originalRun ?? internals.run;
    if (def.type === 'transform') {
      internals.parse = unpacking(internals.parse);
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

  /** Nothing comes as text to the far end of a pipe, so a node has another twin there. */
  function twinsFor(isInput: boolean): TwinOf {
    const twins = new Map<Zod4, Zod4>();
    return (node) => {
      const twin = twins.get(node) ?? build(node, isInput);
      twins.set(node, twin);
      return twin;
    };
  }
  const inputTwinOf = twinsFor(true);
  const outputTwinOf = twinsFor(false);
  return inputTwinOf(root);
}
