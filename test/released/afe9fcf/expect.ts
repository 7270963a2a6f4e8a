// What the programs beside this file check with. It runs in Node and in a browser.

const text = (value: unknown) =>
  JSON.stringify(value, (_, part) =>
    part && typeof part === 'object' && !Array.isArray(part) ? Object.fromEntries(Object.entries(part).sort()) : part,
  );

export function same<T>(actual: T, expected: NoInfer<T>): void {
  if (text(actual) !== text(expected)) throw new Error(`Expected ${text(expected)}, got ${text(actual)}`);
}

/** The keys of `expected`, at any depth. A later release may add others. */
function only(actual: unknown, expected: unknown): unknown {
  if (!actual || !expected || typeof actual !== 'object' || typeof expected !== 'object') return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => only(item, Reflect.get(expected, index)));
  return Object.fromEntries(Object.entries(expected).map(([key, part]) => [key, only(Reflect.get(actual, key), part)]));
}

export const has = (actual: unknown, expected: object): void => same(only(actual, expected), expected);

export async function thrownBy(action: () => unknown): Promise<unknown> {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Waits until the check stops throwing. */
export async function soon<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + 20_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }
}

/** Compiles only where the two types accept each other, and the first is not `any`. */
export const sameType = <A, B>(..._: 0 extends 1 & A ? [never] : [A, B] extends [B, A] ? [] : [never]): void => {};
