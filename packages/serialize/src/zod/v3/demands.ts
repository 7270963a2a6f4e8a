import type { Verdict } from '../reading.js';
import { type Demand, JSON_CLASSES } from '../ungivable.js';
import { innerOf, isPreprocess, type Zod3 } from './nodes.js';

/** A node's verdict on an absent value; undefined where it throws or has to wait. */
export type JudgeAbsence = (node: Zod3) => Verdict | undefined;

/** A key may be left out unless its schema is known to refuse that. */
export const isOptional = (node: Zod3, judgeAbsence: JudgeAbsence): boolean => !judgeAbsence(node)?.issues;

/** `z.instanceof()` is a refinement of `z.any()` like any other. Only its usual message gives it away. */
function classNameOf(node: Zod3, judgeAbsence: JudgeAbsence): string | undefined {
  const { _def: def } = node;
  if (def.typeName !== 'ZodEffects' || def.effect.type !== 'refinement' || def.schema._def.typeName !== 'ZodAny')
    return undefined;
  return /^Input not instance of (.+)/.exec(judgeAbsence(node)?.issues?.[0]?.message ?? '')?.[1];
}

/** What a node asks of a form. */
export function demandOf(node: Zod3, judgeAbsence: JudgeAbsence): Demand<Zod3> {
  const { _def: def } = node;
  // A preprocess can make anything.
  if (isPreprocess(def)) return { kind: 'nothing' };
  const className = classNameOf(node, judgeAbsence);
  if (className && !JSON_CLASSES.includes(className)) return { kind: 'ungivable', name: `z.instanceof(${className})` };
  switch (def.typeName) {
    case 'ZodMap':
    case 'ZodSet':
    case 'ZodSymbol':
    case 'ZodFunction':
    case 'ZodPromise':
    case 'ZodNaN':
      return { kind: 'ungivable', name: `z.${def.typeName.slice('Zod'.length).toLowerCase()}()` };
    case 'ZodObject':
      return { kind: 'keys', shape: def.shape(), isOptional: (value) => isOptional(value, judgeAbsence) };
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion':
      return { kind: 'one', options: def.options };
    case 'ZodNullable':
      return { kind: 'one', options: [def.innerType, null] };
    case 'ZodArray':
      return { kind: 'all', parts: [[def.type, 0]] };
    case 'ZodTuple':
      return { kind: 'all', parts: def.items.map((item, index) => [item, index]) };
    case 'ZodRecord':
      return { kind: 'all', parts: [[def.valueType, '*']] };
    case 'ZodIntersection':
      return { kind: 'all', parts: [[def.left], [def.right]] };
    default: {
      const inner = innerOf(node);
      return inner ? { kind: 'all', parts: [[inner]] } : { kind: 'nothing' };
    }
  }
}
