import type { ComponentProps } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/input';
import { Textarea } from '@/components/ui/textarea';
import { cn } from '@/lib/utils';
import { styled } from '../styled.js';

const BARE = 'flex-1 border-0 shadow-none focus-visible:ring-0 dark:bg-transparent';
const SIDES = { 'inline-start': 'order-first ps-3', 'inline-end': 'order-last pe-3 has-[>button]:pe-1.5' };

const Group = styled(
  'div',
  'input-group',
  'flex h-9 w-full min-w-0 items-center rounded-md border border-input shadow-xs has-[>textarea]:h-auto dark:bg-input/30',
  'has-[>:focus-visible]:border-ring has-[>:focus-visible]:ring-3 has-[>:focus-visible]:ring-ring/50',
  'has-aria-invalid:border-destructive! has-aria-invalid:ring-destructive/25!',
);
const Addon = styled('div', 'input-group-addon', 'flex items-center py-1.5 text-muted-foreground');

export const InputGroup = (props: ComponentProps<'div'>) => <Group role="group" {...props} />;

export function InputGroupAddon({ align, className, ...props }: ComponentProps<'div'> & { align: keyof typeof SIDES }) {
  return <Addon role="group" data-align={align} className={cn(SIDES[align], className)} {...props} />;
}

export const InputGroupButton = ({ size, ...props }: ComponentProps<'button'> & { size: 'icon-xs' }) => (
  <Button variant="ghost" data-size={size} className="size-6 rounded-sm p-0" {...props} />
);

export const InputGroupInput = styled(Input, 'input-group-control', BARE);
export const InputGroupTextarea = styled(Textarea, 'input-group-control', BARE, 'resize-none');
export const InputGroupText = styled('span', 'input-group-text', 'text-sm');
