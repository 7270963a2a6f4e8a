// The classes that several stand-ins share, whichever library they are built on.

export const FOCUS = 'outline-none focus-visible:border-ring focus-visible:ring-3 focus-visible:ring-ring/50';

/** The edge of any control, in each of its states. */
export const EDGE = `${FOCUS} border border-input shadow-xs dark:bg-input/30 aria-invalid:border-destructive aria-invalid:ring-destructive/25 disabled:opacity-50 data-disabled:opacity-50`;

export const BOX = `${EDGE} rounded-md px-3 text-sm placeholder:text-muted-foreground`;

export const INPUT = `${BOX} h-9 w-full min-w-0`;

export const CHECKBOX = `${EDGE} grid size-4 shrink-0 place-content-center rounded-sm aria-checked:border-primary aria-checked:bg-primary aria-checked:text-primary-foreground dark:aria-checked:bg-primary`;

export const RADIO = {
  group: 'grid gap-3',
  item: `${EDGE} grid size-4 shrink-0 place-content-center rounded-full`,
  dot: 'size-2 rounded-full bg-primary',
};

export const SELECT = {
  trigger: `${BOX} flex h-9 w-fit items-center justify-between gap-2 data-placeholder:text-muted-foreground *:data-[slot=select-value]:flex *:data-[slot=select-value]:min-w-0`,
  arrow: 'size-4 shrink-0 text-muted-foreground opacity-50',
  content: 'z-50 overflow-y-auto rounded-md border bg-popover p-1 text-popover-foreground shadow-md outline-none',
  item: 'flex cursor-default items-center justify-between gap-4 rounded-sm px-2 py-1.5 text-sm outline-hidden data-highlighted:bg-accent data-highlighted:text-accent-foreground',
};

export const SLIDER = {
  root: 'relative flex touch-none items-center data-disabled:opacity-50',
  track: 'relative h-1.5 grow rounded-full bg-muted',
  range: 'absolute h-full rounded-full bg-primary',
  thumb: `${FOCUS} block size-4 rounded-full border border-primary bg-background shadow-sm`,
};

export const PROGRESS = { track: 'h-2 overflow-hidden rounded-full bg-primary/20', bar: 'h-full bg-primary' };
