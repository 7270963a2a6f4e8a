import { bind } from '../engine/bind.js';
import { FAILED } from '../engine/context.js';
import { defineComposite } from '../engine/define.js';
import type { AnyOf, Definition } from '../types/rules.js';

/** Gives the schema's errors this text. As in voluptuous, errors more than one level inside keep their own. */
export const message = <const D extends Definition>(definition: D, text: string): AnyOf<D> =>
  defineComposite('message', {}, (scope) => {
    const node = bind(definition, scope);
    return {
      children: [node],
      message: text,
      test: node.test,
      run(value, context) {
        const from = context.errors.length;
        const result = node.run(value, context);
        if (result !== FAILED) return result;
        for (const error of context.errors.slice(from)) {
          if (error.path.length < 2) Object.assign(error, { message: text, params: { ...error.params, custom: true } });
        }
        return result;
      },
    };
  });
