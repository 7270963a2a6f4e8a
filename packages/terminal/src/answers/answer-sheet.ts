// Which answer goes to which step. A client learns a step's name only when it comes, so a misspelt one is inferred.
import { type Dict, getOwn, isPlainObject } from '../../../core/src/internal.js';
import { AnswerError, type AnswerProblem, stepFault } from './answer-error.js';
import { nameHint, nearest, sentences } from './hints.js';

export interface Question {
  step: string;
  /** The names of its fields. */
  fields: readonly string[];
  /** Its form is one list, so a list is not an answer for each visit. */
  isList?: boolean;
  /** No step follows it. */
  isLast?: boolean;
  /** The steps that a menu offers. */
  offers?: readonly string[];
}

export function createAnswerSheet(answers: Dict, { allowsUnused }: { allowsUnused: boolean }) {
  /** For each step that has come: how often, how many of its answers are left, and how many answers had been given by then. */
  const seen = new Map<string, { visits: number; left: number; givenBefore: number }>();
  /** The other names that are those of steps. */
  const known = new Set<string>();
  let given = 0;

  const strangers = () =>
    Object.keys(answers).filter((name) => answers[name] !== undefined && !seen.has(name) && !known.has(name));

  /** Refuses to pass a step on its defaults while an answer that looks meant for it lies under another name. */
  function refuseMisplaced({ step, fields }: Question): void {
    const otherwise = `If "${step}" needs no answer, give it {}.`;
    for (const name of strangers()) {
      const answer = answers[name];
      const keys = isPlainObject(answer) ? Object.keys(answer) : [];
      const hasItsFields = keys.length > 0 && keys.every((key) => fields.includes(key));
      if (nearest(name, [step]) || hasItsFields)
        throw stepFault(name, 'unknown_step', `No such step has come. Did you mean "${step}"? ${otherwise}`);
      if (fields.includes(name))
        throw stepFault(name, 'unknown_step', `This is a field of the step "${step}". Put it under that name.`);
    }
  }

  function unused(): AnswerProblem[] {
    if (allowsUnused) return [];
    const hint = (name: string) => nameHint(name, [...new Set([...seen.keys(), ...known])], 'The steps were');
    const surplus = [...seen].filter(([, { left }]) => left > 0);
    return [
      ...strangers().map((step) => ({
        step,
        code: 'unknown_step',
        message: sentences('No such step has come', hint(step)),
      })),
      ...surplus.map(([step, { visits, left }]) => ({
        step,
        code: 'unused',
        message: `It has ${visits + left} answers, of which ${visits} ${visits === 1 ? 'was' : 'were'} asked for.`,
      })),
    ].map((problem) => ({ ...problem, path: [] }));
  }

  return {
    /** The answers that no step has asked for. */
    unused,

    /** Notes a step that takes no answer. */
    pass(step: string): void {
      known.add(step);
    },

    /** The answer for a step that has come, or undefined where it is left to its defaults. */
    take(question: Question): unknown {
      const { step, isList, isLast, offers = [] } = question;
      const written = getOwn(answers, step);
      const all = Array.isArray(written) && !isList ? written : written === undefined ? [] : [written];
      const before = seen.get(step);
      const visits = (before?.visits ?? 0) + 1;
      // A step with no answer may be part of a loop, as long as another step's answers move that on.
      const isSpent = all.length ? visits > all.length : before?.givenBefore === given;
      if (isSpent) {
        const message = `It has come ${visits} times. Give it a list, with an answer for each time.`;
        throw stepFault(step, 'repeated_step', message);
      }
      if (all.length) given++;
      seen.set(step, { visits, left: all.length - visits, givenBefore: given });
      for (const name of offers) known.add(name);
      if (!all.length) refuseMisplaced(question);
      const leftOver = isLast ? unused() : [];
      if (leftOver.length) throw new AnswerError(leftOver);
      return all[visits - 1];
    },
  };
}
