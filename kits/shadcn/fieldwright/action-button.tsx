import {
  ArrowDownIcon,
  ArrowUpIcon,
  ChevronRightIcon,
  EyeIcon,
  EyeOffIcon,
  type LucideIcon,
  PlusIcon,
  XIcon,
} from 'lucide-react';
import type { ComponentProps } from 'react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Button } from '@/components/ui/button';
import { InputGroupButton } from '@/components/ui/input-group';
import { cn } from '@/lib/utils';

const LOOKS: Record<PropsOf<'Button'>['variant'], Pick<ComponentProps<typeof Button>, 'variant' | 'size'>> = {
  primary: { variant: 'default' },
  secondary: { variant: 'outline' },
  quiet: { variant: 'ghost' },
  icon: { variant: 'ghost', size: 'icon-sm' },
  small: { variant: 'link', size: 'sm' },
  link: { variant: 'link', size: 'sm' },
  choice: { variant: 'outline' },
};

const SIGNS: Partial<Record<string, LucideIcon>> = { move_up: ArrowUpIcon, move_down: ArrowDownIcon, remove: XIcon };

/** The actions of the buttons that stand among the fields, which are smaller than those at the end. */
const FIELD_ACTIONS = ['add', 'clear', 'remove'];

export function ActionButton({ variant, action, children, ...attributes }: PropsOf<'Button'>) {
  const isOfField = variant === 'secondary' && FIELD_ACTIONS.includes(action);
  const Sign = variant === 'icon' ? SIGNS[action] : undefined;

  if (variant === 'secondary' && (action === 'show' || action === 'hide')) {
    return (
      <InputGroupButton size="icon-xs" {...attributes}>
        {action === 'show' ? <EyeIcon /> : <EyeOffIcon />}
      </InputGroupButton>
    );
  }
  return (
    <Button
      size={isOfField ? 'sm' : 'default'}
      {...LOOKS[variant]}
      {...attributes}
      className={cn(
        'aria-disabled:cursor-default aria-disabled:opacity-50',
        isOfField && 'w-fit text-foreground',
        // Takes out a key that is not wanted. It follows its field, with nothing around them to make a gap.
        isOfField && action === 'remove' && 'mt-3',
        variant === 'quiet' && 'ms-auto',
        variant === 'icon' && 'text-muted-foreground',
        (variant === 'small' || variant === 'link') && 'h-auto p-0 underline',
        variant === 'choice' && 'h-auto justify-between gap-4 py-3 text-start whitespace-normal',
      )}
    >
      {isOfField && action === 'add' && <PlusIcon data-icon="inline-start" />}
      {Sign ? <Sign /> : children}
      {variant === 'choice' && <ChevronRightIcon className="text-muted-foreground rtl:rotate-180" />}
    </Button>
  );
}
