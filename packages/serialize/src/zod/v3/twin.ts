// Zod has no hook into a parse, and the author's schema is not ours to change. So a copy of it runs, whose nodes
// revive what came as text and lose no promise.
import type { Reading, Verdict } from '../reading.js';
import { Validation } from '../validation.js';
import { reviveBigInt, reviveDate, reviveLiteral } from '../wire.js';
import { Calls, MUST_WAIT } from './calls.js';
import {
  type Common,
  type Def,
  type DefOf,
  type EffectCall,
  isZod3,
  type ParseInput,
  type ParseResult,
  type Zod3,
} from './nodes.js';

interface Shared extends Common {
  calls: Calls;
  /** Present in the parse that can wait. */
  validation?: Validation;
}

type TwinOf = (node: Zod3) => Zod3;

const ABORTED: ParseResult = { status: 'aborted' };

/** The node with another definition. It reads that on each parse, and only an object keeps anything of it. */
const withDef = (node: Zod3, def: object): Zod3 => Object.assign(Object.create(node), { _def: def, _cached: null });

/** The node's value, made of what a form sends. One that coerces does that itself. */
function revive(def: Def, value: unknown): unknown {
  if (def.coerce) return value;
  if (def.typeName === 'ZodDate') return reviveDate(value);
  if (def.typeName === 'ZodBigInt') return reviveBigInt(value);
  return def.typeName === 'ZodLiteral' && typeof def.value === 'bigint' ? reviveLiteral([def.value], value) : value;
}

/** The keys of a definition that hold schemas, with their twins. */
function twinParts(def: Def, twinOf: TwinOf, outputTwinOf: TwinOf): object {
  const mapValues = (entries: Iterable<[unknown, Zod3]>) =>
    [...entries].map(([key, node]) => [key, twinOf(node)] as const);
  switch (def.typeName) {
    case 'ZodObject':
      return {
        shape: () => Object.fromEntries(mapValues(Object.entries(def.shape()))),
        catchall: twinOf(def.catchall),
      };
    case 'ZodLazy':
      return { getter: () => twinOf(def.getter()) };
    case 'ZodPipeline':
      return { in: twinOf(def.in), out: outputTwinOf(def.out) };
    case 'ZodUnion':
      return { options: def.options.map(twinOf) };
    case 'ZodDiscriminatedUnion':
      return { optionsMap: new Map(mapValues(def.optionsMap)) };
    case 'ZodTuple':
      return { items: def.items.map(twinOf), rest: def.rest && twinOf(def.rest) };
    default:
      return Object.fromEntries(
        mapValues(Object.entries(def).filter((entry): entry is [string, Zod3] => isZod3(entry[1]))),
      );
  }
}

/** A refinement or transform whose function is called through the validation's record of calls. */
function withCalls(def: DefOf<'ZodEffects'>, { calls, async }: Shared): object {
  const { effect } = def;
  const own = effect.type === 'refinement' ? effect.refinement : effect.transform;
  const call: EffectCall = (value, context) =>
    async ? calls.repeat(own, value, context) : calls.record(own, value, context);
  return { ...def, effect: { type: effect.type, refinement: call, transform: call } };
}

function twinMaker(): TwinOf {
  function build(node: Zod3, isInput: boolean): Zod3 {
    const def: Def = { ...node._def, ...twinParts(node._def, isInput ? inputTwinOf : outputTwinOf, outputTwinOf) };
    const twin = withDef(node, def);
    twin._parse = (input: ParseInput<Shared>) => {
      const { common } = input.parent;
      if (isInput) input.data = revive(def, input.data);
      const run = () =>
        node._parse.call(def.typeName === 'ZodEffects' ? withDef(node, withCalls(def, common)) : twin, input);
      return common.validation ? common.validation.guard(run, () => ABORTED) : run();
    };
    return twin;
  }

  /** Nothing comes as text to the far end of a pipe, so a node has another twin there. */
  function twinsFor(isInput: boolean): TwinOf {
    // Weak, since a lazy schema may make new nodes for each parse.
    const twins = new WeakMap<Zod3, Zod3>();
    return (node) => {
      const twin = twins.get(node) ?? build(node, isInput);
      twins.set(node, twin);
      return twin;
    };
  }
  const inputTwinOf = twinsFor(true);
  const outputTwinOf = twinsFor(false);
  return inputTwinOf;
}

function parse(twin: Zod3, data: unknown, common: Shared): Verdict | Promise<Verdict> {
  const result = twin._parse({ data, path: [], parent: { common } });
  return (common.validation ?? new Validation()).finish(result, ({ status, value }) =>
    status === 'valid' ? { value } : { issues: common.issues },
  );
}

/** Makes a function that gives the validator of any node. They share the copies of the nodes. */
export function validatorMaker(): (node: Zod3) => Reading['validate'] {
  const twinOf = twinMaker();
  return (node) => (value) => {
    const calls = new Calls();
    try {
      return parse(twinOf(node), value, { issues: [], async: false, calls });
    } catch (thrown) {
      if (thrown !== MUST_WAIT) throw thrown;
      return parse(twinOf(node), value, { issues: [], async: true, calls, validation: new Validation() });
    }
  };
}
