// Zod 3 parses either without any promise or always with one, and a refinement does not show which it needs. So a
// parse starts without, and on meeting a promise starts again with the answers that it has had so far.
import { isEqual } from '../../../../core/src/internal.js';
import { silence } from '../validation.js';
import type { EffectCall, EffectContext } from './nodes.js';

/** Ends the parse that cannot wait. */
export const MUST_WAIT = Symbol('must wait');

interface Call {
  effect: EffectCall;
  value: unknown;
  context: EffectContext;
  issues: unknown[];
  result?: unknown;
}

const placeOf = ({ path }: EffectContext) => JSON.stringify(path);

/** The calls of refinements and transforms in one validation, so that none is made twice. */
export class Calls {
  readonly #made: Call[] = [];
  #unrepeated: Map<string, Call[]> | undefined;

  /** Makes a call in the first parse. */
  record(effect: EffectCall, value: unknown, context: EffectContext): unknown {
    const call: Call = { effect, value, context, issues: [] };
    this.#made.push(call);
    call.result = effect(value, {
      addIssue(issue) {
        call.issues.push(issue);
        context.addIssue(issue);
      },
      get path() {
        return context.path;
      },
    });
    if (!(call.result instanceof Promise)) return call.result;
    silence(call.result);
    throw MUST_WAIT;
  }

  /** Makes a call in the second parse, unless the first has made it. */
  repeat(effect: EffectCall, value: unknown, context: EffectContext): unknown {
    const call = this.#take(effect, value, context);
    if (!call) return effect(value, context);
    const deliver = (result: unknown) => {
      for (const issue of call.issues) context.addIssue(issue);
      return result;
    };
    return call.result instanceof Promise ? call.result.then(deliver) : deliver(call.result);
  }

  /** The second parse comes to the nodes in another order, so a call is known by its place and its value. */
  #take(effect: EffectCall, value: unknown, context: EffectContext): Call | undefined {
    this.#unrepeated ??= this.#byPlace();
    const calls = this.#unrepeated.get(placeOf(context)) ?? [];
    const index = calls.findIndex((call) => call.effect === effect && isEqual(call.value, value));
    return index < 0 ? undefined : calls.splice(index, 1)[0];
  }

  #byPlace(): Map<string, Call[]> {
    const places = new Map<string, Call[]>();
    for (const call of this.#made) {
      const place = placeOf(call.context);
      places.set(place, [...(places.get(place) ?? []), call]);
    }
    return places;
  }
}
