import type { Reading } from '../reading.js';
import { silence } from '../validation.js';
import type { JudgeAbsence } from './demands.js';
import { describeZod3 } from './describe.js';
import type { Zod3 } from './nodes.js';
import { validatorMaker } from './twin.js';

export function readZod3(root: Zod3): Reading {
  const validatorOf = validatorMaker();
  // Zod 3 has no other way to tell whether a key is optional than to try it.
  const judgeAbsence: JudgeAbsence = (node) => {
    try {
      const verdict = validatorOf(node)(undefined);
      if (!(verdict instanceof Promise)) return verdict;
      silence(verdict);
    } catch {
      // A function of the author's did not expect undefined, and will say so when a form leaves the key out.
    }
    return undefined;
  };
  return { ...describeZod3(root, judgeAbsence, validatorOf), validate: validatorOf(root) };
}
