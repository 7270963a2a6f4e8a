// Where a person is in a form's questions.
import { type FieldState, lineOf, problemOf } from '../../../form/src/internal.js';
import type { OpenForm } from './open-form.js';
import { isAsked, type Question, questionsOf } from './questions.js';

export type Walk = ReturnType<typeof createWalk>;

const isInside = ({ field }: Question, holder: FieldState) => lineOf(field).includes(holder);

/** The rows that a list starts with for want of a value are there to be filled in. */
const isFirstRow = ({ parent }: FieldState) =>
  parent?.widget === 'list' && parent.value === undefined && !parent.hasEdits;

export function createWalk({ store, texts }: OpenForm) {
  const answered = new Set<string>();
  /** These are asked though they are folded away. */
  const demanded = new Set<string>();
  const opened = new WeakMap<FieldState, boolean>();

  function isOpen(field: FieldState): boolean {
    if (!opened.has(field) && isFirstRow(field)) opened.set(field, true);
    return !!opened.get(field);
  }

  const all = () => questionsOf(store.root, texts(), isOpen);
  const reachable = () => all().filter(({ isFolded, key }) => !isFolded || demanded.has(key));

  function demand(questions: readonly Question[]): void {
    for (const { key } of questions) {
      answered.delete(key);
      demanded.add(key);
    }
  }

  return {
    reachable,
    demand,
    isOpen,

    /** The first that is open. One whose options wait for a later field comes after that. */
    next(): Question | undefined {
      const open = reachable().filter(({ key }) => !answered.has(key));
      return open.find(({ field }) => field.live?.source?.status !== 'waiting') ?? open[0];
    },

    settle({ key }: Question): void {
      answered.add(key);
      demanded.delete(key);
    },

    /** Goes into a row or a folded section, whose questions are then asked afresh, or leaves it. */
    setOpen(field: FieldState, isOpenNow: boolean): void {
      opened.set(field, isOpenNow);
      for (const question of all().filter((each) => isInside(each, field))) {
        if (isOpenNow) answered.delete(question.key);
        demanded.delete(question.key);
      }
    },

    /** The question that Esc leads to. */
    before({ key }: Question): Question | undefined {
      const asked = reachable().filter(isAsked);
      const earlier = asked.slice(
        0,
        Math.max(
          0,
          asked.findIndex((each) => each.key === key),
        ),
      );
      return earlier.findLast((each) => answered.has(each.key));
    },

    /**
     * Opens again the questions that have an error, and no others. Gives the fields whose errors no question will
     * show, such as a section's.
     */
    demandFaulty(): FieldState[] {
      const asked = all().filter(isAsked);
      const faulty = [...(problemOf(store.root) ? [store.root] : []), ...(store.inUse?.faulty() ?? [])];
      return faulty.filter((field) => {
        const own = asked.findLast((each) => each.field === field);
        const hasControl = own && own.kind !== 'gate' && (own.kind !== 'null' || field.isNull);
        if (hasControl) demand([own]);
        else if (field.parent) demand(asked.filter((each) => isInside(each, field) && each !== own));
        return !hasControl;
      });
    },
  };
}
