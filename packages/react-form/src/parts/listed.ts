import { useState } from 'react';
import type { OptionValue } from '../../../serialize/src/index.js';
import type { Option } from '../../../serialize/src/internal.js';
import type { WidgetProps } from '../widgets/widget.js';

/** The options, and any prefilled value that is not among them, so that it can be seen and taken out. */
export function useListed({ options, value }: Pick<WidgetProps, 'options' | 'value'>): readonly Option[] {
  const isStray = (each: unknown) => !options.some(([option]) => option === each);
  const [initial] = useState(
    () => [...new Set(value === undefined ? [] : [value].flat())].filter(isStray) as OptionValue[],
  );
  const strays = initial.filter(isStray);
  return [...options, ...strays.map((each): Option => [each, `${each}`])];
}
