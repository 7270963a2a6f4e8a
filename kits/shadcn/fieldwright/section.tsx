import { ChevronDownIcon } from 'lucide-react';
import { ErrorText, Help } from '@/components/fieldwright/frame';
import type { PropsOf } from '@/components/fieldwright/props';
import { cn } from '@/lib/utils';

/** It looks like an accordion's item, but is a `<details>`, which Fieldwright and the browser's search can open. */
export function Section(props: PropsOf<'Section'>) {
  const { label, error, ids, isOpen, onToggle, children } = props;
  return (
    <details
      open={isOpen}
      onToggle={(event) => onToggle(event.currentTarget.open)}
      aria-labelledby={ids.control}
      aria-describedby={props['aria-describedby']}
      className="rounded-lg border"
    >
      <summary
        id={ids.control}
        className={cn(
          'flex cursor-pointer list-none items-center justify-between gap-4 rounded-lg px-4 py-3 text-sm font-medium',
          'outline-none hover:underline focus-visible:ring-3 focus-visible:ring-ring/50 [&::-webkit-details-marker]:hidden',
          error && 'text-destructive',
        )}
      >
        {label}
        <ChevronDownIcon
          className={cn('size-4 shrink-0 text-muted-foreground transition-transform', isOpen && 'rotate-180')}
        />
      </summary>
      <div className="flex flex-col gap-4 px-4 pt-1 pb-4">
        <Help {...props} />
        {children}
        <ErrorText {...props} />
      </div>
    </details>
  );
}
