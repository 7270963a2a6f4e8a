import { Progress as Base } from '@base-ui/react/progress';
import { PROGRESS } from '../classes.js';

export const Progress = (props: Base.Root.Props) => (
  <Base.Root data-slot="progress" {...props}>
    <Base.Track className={PROGRESS.track}>
      <Base.Indicator className={PROGRESS.bar} />
    </Base.Track>
  </Base.Root>
);
