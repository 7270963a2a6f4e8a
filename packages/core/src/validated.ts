import { dict } from './dict/dict.js';
import { isMarker, required } from './dict/markers.js';
import { MultipleInvalid, type ValidationError } from './errors/invalid.js';
import { schema } from './schema.js';
import type { Definition } from './types/rules.js';
import type { Schema } from './types/schema.js';
import type { Arguments, Returned, Validated } from './types/validated.js';

interface Signature<A, Rest, R> {
  /** One schema for each argument. `optional(..)` lets one be left out or gives it a default. */
  args: A;
  /** The schema of each further argument. Without it, a further argument is an error. */
  rest?: Rest;
  returns?: R;
}

const under = (name: string, errors: ValidationError[], offset = 0) =>
  errors.map((error) => {
    const [index, ...inner] = error.path;
    return { ...error, path: name === 'args' ? [name, Number(index) + offset, ...inner] : [name, ...error.path] };
  });

/**
 * Wraps a function so that its arguments and result are checked and converted. Errors have the paths
 * `['args', index]` and `['returns']`; an async function rejects with them, any other throws.
 */
export function validated<
  const A extends readonly Definition[],
  Result extends Returned<R>,
  const Rest extends Definition | undefined = undefined,
  const R extends Definition | undefined = undefined,
  This = unknown,
>(
  { args, rest, returns }: Signature<A, Rest, R>,
  fn: (this: This, ...args: Arguments<A, Rest, 'output'>) => Result,
): Validated<A, Rest, R, Result, This> {
  const entries = args.map((arg, index) => [`${index}`, isMarker(arg) ? arg : required(arg)] as const);
  const fixed: Schema = schema(dict(entries));
  const others: Schema = schema([rest ?? null]);
  const output: Schema | undefined = returns === undefined ? undefined : schema(returns as Definition);

  const checkResult = (value: unknown) => {
    const result = output?.safeParse(value) ?? { success: true, data: value };
    if (result.success) return result.data;
    throw new MultipleInvalid(under('returns', result.errors));
  };

  function call(this: This, ...given: unknown[]) {
    const split = rest === undefined ? given.length : args.length;
    const head = fixed.safeParse({ ...given.slice(0, split) });
    const tail = others.safeParse(given.slice(split));
    if (!head.success || !tail.success) {
      const errors = under('args', head.success ? [] : head.errors).map((error) =>
        error.code === 'extra_key' && error.path.length === 2
          ? { ...error, message: 'is one argument too many' }
          : error,
      );
      throw new MultipleInvalid([...errors, ...under('args', tail.success ? [] : tail.errors, split)]);
    }
    const values = [...args.map((_, index) => (head.data as unknown[])[index]), ...(tail.data as unknown[])];
    const result: unknown = fn.apply(this, values as Arguments<A, Rest, 'output'>);
    return result instanceof Promise ? result.then(checkResult) : checkResult(result);
  }

  async function callAsync(this: This, ...given: unknown[]) {
    return call.apply(this, given);
  }

  const isAsync = Object.prototype.toString.call(fn) === '[object AsyncFunction]';
  // The signature's types are computed from the definitions, which the run-time code treats as unknown.
  return Object.defineProperty(isAsync ? callAsync : call, 'name', { value: fn.name }) as never;
}
