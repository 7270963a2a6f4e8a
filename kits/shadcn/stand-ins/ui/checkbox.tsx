import { CheckIcon } from 'lucide-react';
import { Checkbox as Radix } from 'radix-ui';
import { CHECKBOX } from '../classes.js';

export const Checkbox = (props: Radix.CheckboxProps) => (
  <Radix.Root data-slot="checkbox" className={CHECKBOX} {...props}>
    <Radix.Indicator>
      <CheckIcon className="size-3.5" />
    </Radix.Indicator>
  </Radix.Root>
);
