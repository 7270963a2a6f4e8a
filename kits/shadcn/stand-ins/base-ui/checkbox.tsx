import { Checkbox as Base } from '@base-ui/react/checkbox';
import { CheckIcon } from 'lucide-react';
import { CHECKBOX } from '../classes.js';

export const Checkbox = (props: Base.Root.Props) => (
  <Base.Root data-slot="checkbox" className={CHECKBOX} {...props}>
    <Base.Indicator render={<CheckIcon className="size-3.5" />} />
  </Base.Root>
);
