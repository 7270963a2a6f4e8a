import type { Schema } from '../../../core/src/index.js';
import { isEqual } from '../../../core/src/internal.js';
import type { Located } from './errors.js';
import type { FieldState, Problem } from './field.js';
import { findErrors } from './locate.js';
import { read } from './read.js';

export interface Verdict {
  input: unknown;
  /** What the schema makes of the input, where it accepts it. */
  output: unknown;
  errors: Located[];
  found: Map<FieldState, Problem>;
}

interface Answer {
  value?: unknown;
  issues?: readonly unknown[] | undefined;
}

/** Validates what the form would submit, or with `isBare`, that without the defaults which it has put in itself. */
export type Judge = (isBare?: boolean) => Verdict;

/** One verdict asks about a few inputs: as it is, bare, and after each thing that is given up. */
const MAX_ANSWERS = 16;

/** An input that holds NaN is never one that has been answered. */
const MAX_WAITS = 1000;

/** Stops a verdict that needs an answer which has not come yet. */
class Unanswered {
  constructor(readonly arrival: Promise<unknown>) {}
}

/** Lets work that asks a schema several questions be written without waiting, though the schema may be asynchronous. */
export function createCourt(current: () => { root: FieldState; schema: Schema | undefined }) {
  let asked: { input: unknown; answer?: Answer; arrival: Promise<unknown> }[] = [];

  function answerTo(input: unknown): Answer {
    const { schema } = current();
    if (!schema) return {};
    const known = asked.find((each) => isEqual(each.input, input));
    if (known?.answer) return known.answer;
    if (known) throw new Unanswered(known.arrival);
    const result = schema['~standard'].validate(input);
    if (!(result instanceof Promise)) return result;
    const question: (typeof asked)[number] = {
      input,
      arrival: result.then((answer) => {
        question.answer = answer;
      }),
    };
    asked = [question, ...asked.slice(0, MAX_ANSWERS - 1)];
    throw new Unanswered(question.arrival);
  }

  const judge: Judge = (isBare) => {
    const { root } = current();
    const input = read(root, isBare).value;
    const { value, issues = [] } = answerTo(input);
    // The issues of our own schemas are our errors.
    const errors = issues as Located[];
    return { input, output: value, errors, found: findErrors(root, errors, isBare) };
  };

  /** Runs the work, and again after each wait, so that its result is always about the input as it is then. */
  function hear<Result>(work: (judge: Judge) => Result, waits = 0): Result | Promise<Result> {
    try {
      return work(judge);
    } catch (thrown) {
      if (!(thrown instanceof Unanswered)) throw thrown;
      if (waits > MAX_WAITS) throw new Error('The input changes whenever it is read, so it cannot be validated.');
      return thrown.arrival.then(() => hear(work, waits + 1));
    }
  }

  return {
    hear,
    /** Inside `hear`: what the schema says of an input that the form may no longer hold. */
    ask: answerTo,
    isAsynchronous: () => asked.length > 0,
    /** What was free or reachable a moment ago may be so no longer. */
    forget() {
      asked = [];
    },
  };
}
