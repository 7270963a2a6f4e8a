// The twin of a Zod 3 schema revives what came as text, and loses no promise.
import type { Reading, Verdict } from '../reading.js';
import { type Side, twinsBy } from '../twins.js';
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
function twinParts(def: Def, { twinOf, outputTwinOf }: Side<Zod3>): object {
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

function buildTwin(node: Zod3, side: Side<Zod3>): Zod3 {
  const def: Def = { ...node._def, ...twinParts(node._def, side) };
  const twin = withDef(node, def);
  twin._parse = (input: ParseInput<Shared>) => {
    const { common } = input.parent;
    if (side.isInput) input.data = revive(def, input.data);
    const self = def.typeName === 'ZodEffects' ? withDef(node, withCalls(def, common)) : twin;
    const run = () => node._parse.call(self, input);
    return common.validation ? common.validation.guard(run, () => ABORTED) : run();
  };
  return twin;
}

function parse(twin: Zod3, data: unknown, common: Shared): Verdict | Promise<Verdict> {
  const result = twin._parse({ data, path: [], parent: { common } });
  return (common.validation ?? new Validation()).finish(result, ({ status, value }) =>
    status === 'valid' ? { value } : { issues: common.issues },
  );
}

/** Makes a function that gives the validator of any node. They share the copies of the nodes. */
export function validatorMaker(): (node: Zod3) => Reading['validate'] {
  const twinOf = twinsBy(buildTwin);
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
