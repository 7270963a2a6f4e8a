import { Progress as Radix } from 'radix-ui';
import { cn } from '@/lib/utils';
import { PROGRESS } from '../classes.js';

export const Progress = ({ value, className, ...props }: Radix.ProgressProps) => (
  <Radix.Root data-slot="progress" className={cn(PROGRESS.track, className)} {...props}>
    <Radix.Indicator className={PROGRESS.bar} style={{ width: `${value ?? 0}%` }} />
  </Radix.Root>
);
