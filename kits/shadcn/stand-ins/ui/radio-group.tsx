import { RadioGroup as Radix } from 'radix-ui';
import { RADIO } from '../classes.js';
import { styled } from '../styled.js';

export const RadioGroup = styled(Radix.Root, 'radio-group', RADIO.group);

export const RadioGroupItem = (props: Radix.RadioGroupItemProps) => (
  <Radix.Item data-slot="radio-group-item" className={RADIO.item} {...props}>
    <Radix.Indicator className={RADIO.dot} />
  </Radix.Item>
);
