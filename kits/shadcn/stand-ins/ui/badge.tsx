import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';
import { styled } from '../styled.js';

const VARIANTS = { secondary: 'bg-secondary text-secondary-foreground', outline: 'border text-foreground' };

const Pill = styled('span', 'badge', 'inline-flex items-center gap-1 rounded-full px-2 py-0.5 text-xs font-medium');

export function Badge({ variant, className, ...props }: ComponentProps<'span'> & { variant: keyof typeof VARIANTS }) {
  return <Pill className={cn(VARIANTS[variant], className)} {...props} />;
}
