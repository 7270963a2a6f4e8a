import { useState } from 'react';
import type { OptionValue } from '../../../serialize/src/descriptor.js';
import type { Option } from '../../../serialize/src/read/options.js';
import type { WidgetProps } from '../widgets/widget.js';

/** The options, and any prefilled value that is not among them, so that it can be seen and taken out. */
export function useListed({ options, value }: Pick<WidgetProps, 'options' | 'value'>): readonly Option[] {
  const [initial] = useState(() => (value === undefined ? [] : [value].flat()) as OptionValue[]);
  const strays = initial.filter((each) => !options.some(([option]) => option === each));
  return [...options, ...strays.map((each): Option => [each, `${each}`])];
}
