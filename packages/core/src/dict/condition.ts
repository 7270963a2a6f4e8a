export interface FieldCondition {
  /** The name of a sibling. */
  readonly field: string;
  readonly operator?: 'eq' | 'not_eq' | 'in' | 'not_in' | 'exists' | 'not_exists';
  readonly value?: unknown;
}

/** `not` holds when none of the parts does. */
type Join = 'and' | 'or' | 'not';

export interface LogicalCondition {
  readonly condition: Join;
  readonly conditions: readonly Condition[];
}

/** When a key is visible, in Home Assistant's format. A list means `and`. */
export type Condition = boolean | FieldCondition | LogicalCondition | readonly Condition[];

const isList: (condition: Condition) => condition is readonly Condition[] = Array.isArray;

/** An operator without the `not_` that makes it ask the opposite. */
const affirmed = (operator: unknown) => (typeof operator === 'string' ? operator.replace(/^not_/, '') : '');

function matches(operator: string, actual: unknown, value: unknown): boolean {
  if (operator === 'eq') return actual === value;
  if (operator === 'in') return Array.isArray(value) && value.includes(actual);
  return (actual ?? '') !== '';
}

/** Whether parts that are joined in one of the three ways hold together. */
export function joinHolds<Part>(join: Join, parts: readonly Part[], partHolds: (part: Part) => boolean): boolean {
  if (join === 'and') return parts.every(partHolds);
  return join === 'or' ? parts.some(partHolds) : !parts.some(partHolds);
}

/** Evaluates a well-formed condition. `read` gives a sibling's value, and undefined for an absent or hidden one. */
export function holds(condition: Condition, read: (field: string) => unknown): boolean {
  if (typeof condition === 'boolean') return condition;
  const partHolds = (part: Condition) => holds(part, read);
  if (isList(condition)) return condition.every(partHolds);
  if ('condition' in condition) return joinHolds(condition.condition, condition.conditions, partHolds);
  const { field, operator = 'eq', value } = condition;
  const isMatch = matches(affirmed(operator), read(field), value);
  return operator.startsWith('not_') ? !isMatch : isMatch;
}

const isJoin = (join: unknown) => join === 'and' || join === 'or' || join === 'not';

/** The siblings that a condition reads. Each malformed part gives undefined in place of a name. */
export function fieldsOf(condition: Condition): (string | undefined)[] {
  if (typeof condition === 'boolean') return [];
  if (isList(condition)) return condition.flatMap(fieldsOf);
  // It may be anything at all, `null` too.
  const given: FieldCondition & LogicalCondition = Object(condition);
  if (isJoin(given.condition)) return fieldsOf(given.conditions);
  const { field, operator = 'eq', value } = given;
  const name = affirmed(operator);
  const isWellFormed = name === 'in' ? Array.isArray(value) : !given.condition && (name === 'eq' || name === 'exists');
  return [isWellFormed ? field : undefined];
}
