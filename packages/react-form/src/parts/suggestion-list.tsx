import type { ReactNode } from 'react';
import type { Descriptor } from '../../../serialize/src/index.js';
import { choicesOf } from '../../../serialize/src/internal.js';

export interface SuggestionsProps {
  id: string;
  field: Descriptor;
}

/** The choices among the alternatives that share one box. */
export function suggestionList({ id, field: { branches = [] } }: SuggestionsProps): ReactNode {
  const suggestions = new Set(branches.flatMap((branch) => choicesOf(branch) ?? []).map(String));
  return (
    <datalist id={id}>
      {[...suggestions].map((suggestion) => (
        <option key={suggestion} value={suggestion} />
      ))}
    </datalist>
  );
}
