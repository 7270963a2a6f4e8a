import { useRef } from 'react';
import type { OptionValue } from '../../../serialize/src/index.js';
import type { WidgetProps } from '../widgets/widget.js';

type Listing = Pick<WidgetProps, 'options' | 'value'>;

/** The options, and any value that the field was given and is not among them, so that it can be seen and taken out. */
export function useListed({ options, value }: Listing): Listing['options'] {
  const given = useRef(new Set<unknown>()).current;
  const isStray = (each: unknown) => !options.some(([option]) => option === each);
  if (value !== undefined) for (const each of [value].flat()) if (isStray(each)) given.add(each);
  return [...options, ...[...given].filter(isStray).map((each) => [each as OptionValue, `${each}`] as const)];
}

/** What a control for one choice gets. The page holds only text, in which 5 and "5" are the same. */
export function useChoosing(props: WidgetProps) {
  const listed = useListed(props);
  const texts = listed.map(([option]) => `${option}`);
  const tokens = new Set(['', ...texts]).size > texts.length ? texts : texts.map((_, index) => `${index}`);
  return {
    options: listed.map(([, label], index) => [`${tokens[index]}`, label] as const),
    value: tokens[listed.findIndex(([option]) => option === props.value)] ?? '',
    onChange: (token: string) => props.onChange(listed[tokens.indexOf(token)]?.[0]),
    disabled: props.readOnly,
  };
}
