// Only JSON Schemas and descriptors have cases, so such a node brings its own description, and no other form loads it.
import type { Definition } from '../../../core/src/index.js';
import { bind, defineComposite } from '../../../core/src/internal.js';
import type { Descriptor, Test } from '../descriptor.js';

/** A value that the first definition describes, or while a test holds, the one that goes with that. It lets any through. */
export function byCase(usual: Definition, others: Definition[], tests: Test[]): Definition {
  const describe = ([first, ...rest]: Descriptor[]): Descriptor => ({
    ...first,
    cases: tests.map((when, index) => ({ ...rest[index], when })),
  });
  return defineComposite('cases', { tests, describe }, (scope) => ({
    children: [bind(usual, scope), ...others.map((definition) => bind(definition, scope))],
    run: (value) => value,
  }));
}
