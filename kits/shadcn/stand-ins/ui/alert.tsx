import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';
import { styled } from '../styled.js';

const Box = styled('div', 'alert', 'flex gap-3 rounded-lg border bg-card px-4 py-3 text-sm *:[svg]:h-5 *:[svg]:w-4');

export const Alert = ({ variant, className, ...props }: ComponentProps<'div'> & { variant?: 'destructive' }) => (
  <Box role="alert" className={cn(variant && 'text-destructive', className)} {...props} />
);

export const AlertDescription = styled('div', 'alert-description', 'grid flex-1 justify-items-start gap-1');
