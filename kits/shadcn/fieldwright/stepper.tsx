import { CheckIcon, MinusIcon } from 'lucide-react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Button } from '@/components/ui/button';
import { cn } from '@/lib/utils';

type Stage = PropsOf<'Stepper'>['stages'][number];

function StageName({ label, state, note, button, number }: Stage & { number: number }) {
  const Sign = { done: CheckIcon, skipped: MinusIcon, current: undefined, upcoming: undefined }[state];
  return (
    <>
      <span
        aria-hidden
        className={cn(
          'flex size-6 shrink-0 items-center justify-center rounded-full border text-xs font-medium',
          state === 'current' && 'border-primary bg-primary text-primary-foreground',
          state === 'done' && 'border-primary text-primary',
          state === 'skipped' && 'border-dashed',
        )}
      >
        {Sign ? <Sign className="size-3.5" /> : number}
      </span>
      <span className={cn(button && 'underline underline-offset-4', state !== 'current' && '@max-sm:sr-only')}>
        {label}
      </span>
      {note && <span className="sr-only"> {note}</span>}
    </>
  );
}

export function Stepper({ label, stages }: PropsOf<'Stepper'>) {
  return (
    <ol aria-label={label} className="@container flex flex-wrap gap-x-2 text-sm">
      {stages.map((stage, at) => (
        <li
          key={stage.name}
          aria-current={stage.state === 'current' ? 'step' : undefined}
          className={cn(
            'relative flex min-h-8 items-center gap-2',
            'not-last:flex-auto not-last:after:flex-1 not-last:after:border-t after:border-border',
            stage.state === 'current' ? 'font-medium' : stage.state !== 'done' && 'text-muted-foreground',
          )}
        >
          {stage.button ? (
            <Button
              variant="ghost"
              {...stage.button}
              className="h-auto shrink gap-2 border-0 px-0 py-1 text-start font-normal whitespace-normal"
            >
              <StageName {...stage} number={at + 1} />
            </Button>
          ) : (
            <StageName {...stage} number={at + 1} />
          )}
        </li>
      ))}
    </ol>
  );
}
