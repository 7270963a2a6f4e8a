export interface FieldCondition {
  /** The name of a sibling. */
  readonly field: string;
  readonly operator?: 'eq' | 'not_eq' | 'in' | 'not_in' | 'exists' | 'not_exists';
  readonly value?: unknown;
}

export interface LogicalCondition {
  /** `not` holds when none of the conditions does. */
  readonly condition: 'and' | 'or' | 'not';
  readonly conditions: readonly Condition[];
}

/** When a key is visible, in Home Assistant's format. A list means `and`. */
export type Condition = boolean | FieldCondition | LogicalCondition | readonly Condition[];

const isList: (condition: Condition) => condition is readonly Condition[] = Array.isArray;

/** Evaluates a condition. `read` gives a sibling's value, and undefined for an absent or hidden one. */
export function holds(condition: Condition, read: (field: string) => unknown): boolean {
  if (typeof condition === 'boolean') return condition;
  const test = (part: Condition) => holds(part, read);
  if (isList(condition)) return condition.every(test);
  if ('condition' in condition) {
    const { condition: join, conditions } = condition;
    return join === 'and' ? conditions.every(test) : conditions.some(test) === (join === 'or');
  }
  const { field, operator = 'eq', value } = condition;
  const actual = read(field);
  const isMatch = operator.endsWith('in')
    ? (value as unknown[]).includes(actual)
    : operator.endsWith('eq')
      ? actual === value
      : (actual ?? '') !== '';
  return isMatch !== operator.startsWith('not');
}

/** The siblings that a condition reads. Each malformed part gives undefined in place of a name. */
export function fieldsOf(condition: Condition): (string | undefined)[] {
  if (typeof condition === 'boolean') return [];
  if (isList(condition)) return condition.flatMap(fieldsOf);
  const {
    field,
    operator = 'eq',
    value,
    condition: join,
    conditions,
  }: FieldCondition & LogicalCondition = Object(condition);
  if (/^(and|or|not)$/.test(join)) return fieldsOf(conditions);
  return [
    (!join && /^(not_)?(eq|exists)$/.test(operator)) || (/^(not_)?in$/.test(operator) && Array.isArray(value))
      ? field
      : undefined,
  ];
}
