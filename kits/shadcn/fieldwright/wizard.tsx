import { CircleCheckIcon, ExternalLinkIcon, LoaderCircleIcon } from 'lucide-react';
import type { PropsOf } from '@/components/fieldwright/props';
import { buttonVariants } from '@/components/ui/button';
import { Progress } from '@/components/ui/progress';
import { cn } from '@/lib/utils';

export function Heading({ level, isDone, children, ...attributes }: PropsOf<'Heading'>) {
  const Tag = `h${level}` as const;
  return (
    // The margin draws the step's description up to its title.
    <Tag
      {...attributes}
      className="flex items-center gap-2 text-lg font-semibold tracking-tight outline-none has-[+[data-prose],+form>*>[data-prose]:first-child]:-mb-4"
    >
      {isDone && <CircleCheckIcon className="size-5 shrink-0 text-primary" />}
      {children}
    </Tag>
  );
}

/** shadcn/ui's bar has no look for a task of unknown length, so that gets a spinner. */
export function TaskProgress({ value, label }: PropsOf<'Progress'>) {
  if (value === undefined) {
    return (
      <div role="progressbar" aria-label={label}>
        <LoaderCircleIcon className="size-5 text-muted-foreground motion-safe:animate-spin" />
      </div>
    );
  }
  const percent = Math.round(value * 100);
  // The bar of the Radix styles draws its value, but does not tell it to a screen reader.
  return <Progress value={percent} aria-valuenow={percent} aria-label={label} className="my-1.5" />;
}

export function Menu({ children }: PropsOf<'Menu'>) {
  return <div className="flex flex-col gap-2">{children}</div>;
}

export function Link({ children, ...attributes }: PropsOf<'Link'>) {
  return (
    <a {...attributes} className={cn(buttonVariants(), 'max-w-full')}>
      <span className="truncate">{children}</span>
      <ExternalLinkIcon data-icon="inline-end" />
    </a>
  );
}
