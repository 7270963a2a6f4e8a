import type { Schema as Subschema } from '@cfworker/json-schema';
import type { ValidationError } from '../../../../../core/src/index.js';

type Part = Subschema | boolean;

/** Ends work that has gone past its budget. Whoever set the budget catches it. */
export class OverBudget extends Error {}

/** Gives a function that counts work, and throws `OverBudget` once there has been more than this much. */
export function budgetOf(limit: number): (steps: number) => void {
  let left = limit;
  return (steps) => {
    left -= steps;
    if (left < 0) throw new OverBudget();
  };
}

/** What has been found out about values, by subschema. */
export class Findings<Finding> {
  readonly #known = new Map<Part, Map<unknown, Finding>>();

  of(part: Part, value: unknown, find: () => Finding): Finding {
    const ofPart = this.#known.get(part) ?? new Map<unknown, Finding>();
    this.#known.set(part, ofPart);
    const finding = ofPart.get(value) ?? find();
    ofPart.set(value, finding);
    return finding;
  }
}

/** How many references the validator may follow: so many, and so many more for each character of the value as JSON. */
const BEFORE_REMEMBERING = { references: 1000, perCharacter: 0.25 };
const AT_MOST = { references: 50_000, perCharacter: 1 };

/**
 * The work on one value. The validator judges a subschema anew each time that a reference leads to it, which can double
 * with each level. So its references are counted, and after too many each verdict is found once and remembered.
 */
export class Effort {
  /** For the validator: it throws `OverBudget` when it is read too often. */
  readonly lookup: Record<string, Part>;
  readonly errors = new Findings<ValidationError[]>();
  verdicts: Findings<boolean> | undefined;
  readonly #size: number;
  #spend: (references: number) => void;

  constructor(lookup: Record<string, Part>, size: number) {
    this.#size = size;
    this.#spend = budgetOf(BEFORE_REMEMBERING.references + BEFORE_REMEMBERING.perCharacter * size);
    this.lookup = new Proxy(lookup, {
      get: (targets, key: string) => {
        this.#spend(1);
        return targets[key];
      },
    });
  }

  startRemembering(): void {
    this.verdicts = new Findings();
    this.#spend = budgetOf(AT_MOST.references + AT_MOST.perCharacter * this.#size);
  }
}
