import { Slider as Base } from '@base-ui/react/slider';
import { SLIDER } from '../classes.js';

export const Slider = (props: Base.Root.Props) => (
  <Base.Root data-slot="slider" thumbAlignment="edge" {...props}>
    <Base.Control className={SLIDER.root}>
      <Base.Track className={SLIDER.track}>
        <Base.Indicator className={SLIDER.range} />
      </Base.Track>
      <Base.Thumb data-slot="slider-thumb" className={SLIDER.thumb} />
    </Base.Control>
  </Base.Root>
);
