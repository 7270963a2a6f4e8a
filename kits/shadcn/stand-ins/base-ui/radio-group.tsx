import { Radio } from '@base-ui/react/radio';
import { RadioGroup as Base } from '@base-ui/react/radio-group';
import { RADIO } from '../classes.js';

export const RadioGroup = (props: Base.Props) => <Base data-slot="radio-group" className={RADIO.group} {...props} />;

export const RadioGroupItem = (props: Radio.Root.Props) => (
  <Radio.Root data-slot="radio-group-item" className={RADIO.item} {...props}>
    <Radio.Indicator className={RADIO.dot} />
  </Radio.Root>
);
