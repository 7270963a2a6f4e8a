import { ChevronsUpDownIcon } from 'lucide-react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/lib/utils';

/** Fieldwright filters the options and handles the keys, so this only has the look of shadcn/ui's own combobox. */
export function ComboboxControl({ children, listbox, options, chips }: PropsOf<'Combobox'>) {
  return (
    <div className="flex flex-col gap-2">
      <div className="relative [&_input]:pe-9">
        {children}
        <ChevronsUpDownIcon className="pointer-events-none absolute inset-y-0 end-3 my-auto size-4 text-muted-foreground opacity-50" />
        <div
          {...listbox}
          className="absolute inset-x-0 top-full z-50 mt-1 max-h-72 scroll-py-1 overflow-y-auto rounded-md border bg-popover p-1 text-popover-foreground shadow-md"
        >
          {options.map(({ key, label, isActive, attributes }) => (
            <div
              key={key}
              {...attributes}
              className={cn(
                'cursor-default rounded-sm px-2 py-1.5 text-sm select-none hover:bg-accent hover:text-accent-foreground',
                // The outline shows only under forced colours, which take the background away.
                isActive && 'bg-accent text-accent-foreground outline-hidden',
              )}
            >
              {label}
            </div>
          ))}
        </div>
      </div>
      {chips.length > 0 && (
        <ul className="flex flex-wrap gap-1.5">
          {chips.map(({ key, label, remove }) => (
            <li key={key} className="flex max-w-full">
              <Badge
                variant="secondary"
                className="h-6 max-w-full gap-0 overflow-visible py-0 has-[>button]:pe-0 [&_svg]:size-3! [&>button]:size-6 [&>button]:rounded-[inherit]"
              >
                <span className="truncate">{label}</span>
                {remove}
              </Badge>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
