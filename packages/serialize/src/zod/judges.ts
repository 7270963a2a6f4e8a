import type { Judges } from '../json-schema/from/shape/shaper.js';
import type { Json, Reading } from './reading.js';
import { silence } from './validation.js';

const KEYWORD = 'x-branch-judge';

/** The options of unions, which know more than their JSON. That cannot hold a function, so a keyword holds its index. */
export function branchJudges() {
  const judges: ((value: unknown) => boolean)[] = [];
  return {
    keywordFor(makeValidator: () => Reading['validate']): Json {
      let validate: Reading['validate'] | undefined;
      const holds = (value: unknown) => {
        validate ??= makeValidator();
        const verdict = validate(value);
        if (!(verdict instanceof Promise)) return !verdict.issues;
        // A form opens at once, so an option that takes its time is given the benefit of the doubt.
        silence(verdict);
        return true;
      };
      return { [KEYWORD]: judges.push(holds) - 1 };
    },
    judgeOf: ((keywords) => judges[Number(keywords[KEYWORD])]) satisfies Judges,
  };
}
