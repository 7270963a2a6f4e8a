import { concealSecret } from '../../../../core/src/dict/conceal.js';
import { bind } from '../../../../core/src/engine/bind.js';
import { defineComposite, refuse } from '../../../../core/src/engine/define.js';
import { FAILED, type Node, type Run } from '../../../../core/src/engine/node.js';
import { createSchema } from '../../../../core/src/schema.js';
import type { Schema } from '../../../../core/src/types/schema.js';
import { collectSecrets } from '../../secrets.js';

/** A schema that is described by one definition and judged by something else. */
export function describedSchema<O, I>(shape: unknown, judge: (shape: Node) => Run): Schema<O, I> {
  const rule = defineComposite('described', {}, (scope) => {
    refuse(scope.partial && 'partial() cannot reach into a converted schema; make the original partial first', scope);
    const node = bind(shape, { ...scope, required: false, extra: 'remove', lazies: new Map() });
    const run = judge(node);
    return {
      children: [node],
      run(value, context) {
        const from = context.errors.length;
        const result = run(value, context);
        if (result !== FAILED || !context.limit) return result;
        // Another library's message may quote the value.
        for (const [place, [, secret]] of collectSecrets(node, value)) {
          const errors = context.errors
            .slice(from)
            .filter(({ path }) => `${JSON.stringify(path).slice(0, -1)},`.startsWith(`${place.slice(0, -1)},`));
          concealSecret({ ...context, errors }, 0, secret);
        }
        return result;
      },
    };
  });
  return createSchema(rule, {}) as Schema<O, I>;
}
