// Only JSON Schemas and descriptors have notes, so such a node brings the code that adds them, and no other form loads it.
import type { Definition } from '../../../core/src/index.js';
import { bind, defineComposite } from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import { defined, showDefault } from './state.js';
import type { Annotate } from './steps.js';

function saysAnything(notes: Descriptor): boolean {
  for (const key in notes) if (notes[key] !== undefined) return true;
  return false;
}

/** A definition whose descriptor has these keys too. They say what no rule does, such as the title of a branch. */
export function noted(definition: Definition, given: Descriptor): Definition {
  if (!saysAnything(given)) return definition;
  const notes = defined(given);
  const { default: fallback, ...keys } = notes;
  const within =
    (outer?: Annotate): Annotate =>
    (descriptor, node, place) => {
      Object.assign(descriptor, keys);
      showDefault(descriptor, node, fallback, place);
      outer?.(descriptor, node, place);
    };
  return defineComposite('schema', { notes, within }, (scope) => {
    const node = bind(definition, scope);
    return { children: [node], run: node.run, test: node.test };
  });
}
