import { SearchIcon } from 'lucide-react';
import type { PropsOf } from '@/components/fieldwright/props';
import { FieldGroup } from '@/components/ui/field';
import { cn } from '@/lib/utils';

// Fieldwright puts one plain <div> around each field. The selectors below reach through it to the field's caption.

export function Root({ children }: PropsOf<'Root'>) {
  return <div className="flex flex-col gap-6 wrap-anywhere">{children}</div>;
}

export function Fields({ children, style }: PropsOf<'Fields'>) {
  return <FieldGroup style={style}>{children}</FieldGroup>;
}

export function Columns({ children }: PropsOf<'Columns'>) {
  return (
    <div
      className={cn(
        'grid grid-cols-[repeat(auto-fit,minmax(min(var(--column),100%),1fr))] gap-3',
        // Three parts or more are short ones, such as the units of a duration.
        '[--column:8rem] has-[>:nth-child(3)]:[--column:4.5rem]',
        '[&>*>*>label[data-caption]]:font-normal',
        // A value with fields or rows of its own needs the whole width.
        'has-[[data-slot=field-group],[data-slot=rows]]:grid-cols-1',
      )}
    >
      {children}
    </div>
  );
}

export function Aside({ children }: PropsOf<'Aside'>) {
  return (
    <div className="mt-3 text-muted-foreground **:data-[slot=select-trigger]:w-fit [&_label]:font-normal">
      {children}
    </div>
  );
}

/** The picker above has named the branch, so its own caption is only for screen readers. */
export function Branch({ children }: PropsOf<'Branch'>) {
  return <div className="mt-4 border-s ps-4 [&>*>*>[data-caption]]:sr-only">{children}</div>;
}

export function List({ children, action }: PropsOf<'List'>) {
  return (
    <div data-slot="rows" className="flex flex-col gap-3 empty:hidden">
      {children}
      {action}
    </div>
  );
}

/** The buttons share the line of the row's first label, which leaves room for them. */
export function Row({ children, actions }: PropsOf<'Row'>) {
  return (
    <div
      className={cn(
        'relative rounded-lg border p-4',
        actions && '[&>*>*>*>[data-caption]]:pe-24 [&>*>*>[data-caption]]:pe-24 [&>*>[data-caption]]:pe-24',
        actions && '[&>*>[data-orientation=horizontal]]:pe-24',
      )}
    >
      {children}
      <div className="absolute end-2 top-2 flex">{actions}</div>
    </div>
  );
}

export function Filter({ children, status }: PropsOf<'Filter'>) {
  return (
    <div className="flex flex-col">
      <div className="relative min-h-8 [&_input]:ps-9 [&_input::-webkit-search-cancel-button]:grayscale">
        <SearchIcon className="pointer-events-none absolute inset-y-0 start-3 my-auto size-4 text-muted-foreground" />
        {children}
      </div>
      <span role="status" className="text-sm text-muted-foreground not-empty:mt-2">
        {status}
      </span>
    </div>
  );
}

export function Actions({ children }: PropsOf<'Actions'>) {
  return <div className="flex flex-wrap items-center gap-2">{children}</div>;
}
