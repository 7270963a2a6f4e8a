import { Slider as Radix } from 'radix-ui';
import { SLIDER } from '../classes.js';

export const Slider = (props: Radix.SliderProps) => (
  <Radix.Root data-slot="slider" className={SLIDER.root} {...props}>
    <Radix.Track className={SLIDER.track}>
      <Radix.Range className={SLIDER.range} />
    </Radix.Track>
    <Radix.Thumb data-slot="slider-thumb" className={SLIDER.thumb} />
  </Radix.Root>
);
