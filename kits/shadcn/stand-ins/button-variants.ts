import { cva } from 'class-variance-authority';
import { FOCUS } from './classes.js';

export const buttonVariants = cva(
  [
    FOCUS,
    'inline-flex shrink-0 items-center justify-center gap-2 rounded-md text-sm font-medium whitespace-nowrap',
    '[&>svg]:size-4 [&>svg]:shrink-0',
  ],
  {
    variants: {
      variant: {
        default: 'bg-primary text-primary-foreground hover:bg-primary/85',
        outline: 'border border-input bg-background shadow-xs hover:bg-accent dark:bg-input/30',
        ghost: 'hover:bg-accent',
        link: 'text-primary underline-offset-4',
      },
      size: { default: 'h-9 px-4', sm: 'h-8 gap-1.5 px-3', 'icon-sm': 'size-8' },
    },
    defaultVariants: { variant: 'default', size: 'default' },
  },
);
