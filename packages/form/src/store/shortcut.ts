// A submit before `checkAll` has been fetched. It lets plainly valid input go out at once, and stands in where the fetch
// fails. Any other input waits and is judged there.
import type { Located } from './errors.js';
import type { FieldState } from './field.js';
import type { FormState, Outcome } from './form-state.js';
import { read } from './read.js';
import { hasUnread } from './traits.js';

/** Whether it takes more than the schema to judge a field: it has a blank row, or a text that may be padded. */
export function needsCare(field: FieldState): boolean {
  const { value, isEdited, descriptor, children } = field;
  const isBlankRow = descriptor.name === undefined && !children.length && value === undefined;
  const mayBeUntidy = isEdited && typeof value === 'string' && (!!descriptor.branches || /^[^!-~]|[^!-~]$/.test(value));
  return isBlankRow || mayBeUntidy || children.some(needsCare);
}

/** What the schema alone says of the input as it is now. */
export function askSchema({ root, handlers, deserialized }: FormState): Outcome | Promise<Outcome> {
  const input = read(root).value;
  function outcomeOf({ value, issues = [] }: { value?: unknown; issues?: readonly unknown[] | undefined } = {}) {
    // The issues of our own schemas are our errors.
    const unshown = hasUnread(root) ? [{ path: [] }] : (issues as Located[]);
    return { isValid: !unshown.length, input, output: value, unshown };
  }
  const answer = (handlers.current.schema ?? deserialized)?.['~standard'].validate(input);
  return answer instanceof Promise ? answer.then(outcomeOf) : outcomeOf(answer);
}
