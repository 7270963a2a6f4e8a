import { CheckIcon, ChevronDownIcon } from 'lucide-react';
import { Select as Radix } from 'radix-ui';
import { cn } from '@/lib/utils';
import { SELECT } from '../classes.js';
import { styled } from '../styled.js';

export const Select = Radix.Root;
export const SelectGroup = Radix.Group;
export const SelectValue = styled(Radix.Value, 'select-value');

export const SelectTrigger = ({ className, children, ...props }: Radix.SelectTriggerProps) => (
  <Radix.Trigger data-slot="select-trigger" className={cn(SELECT.trigger, className)} {...props}>
    {children}
    <ChevronDownIcon className={SELECT.arrow} />
  </Radix.Trigger>
);

export const SelectContent = ({ children }: Radix.SelectContentProps) => (
  <Radix.Portal>
    <Radix.Content
      data-slot="select-content"
      position="popper"
      sideOffset={4}
      className={cn(SELECT.content, 'max-h-(--radix-popper-available-height) min-w-(--radix-popper-anchor-width)')}
    >
      <Radix.Viewport>{children}</Radix.Viewport>
    </Radix.Content>
  </Radix.Portal>
);

export const SelectItem = ({ className, children, ...props }: Radix.SelectItemProps) => (
  <Radix.Item data-slot="select-item" className={cn(SELECT.item, className)} {...props}>
    <Radix.ItemText>{children}</Radix.ItemText>
    <Radix.ItemIndicator>
      <CheckIcon className="size-4" />
    </Radix.ItemIndicator>
  </Radix.Item>
);
