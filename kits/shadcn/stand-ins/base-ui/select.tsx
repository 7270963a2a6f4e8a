import { Select as Base } from '@base-ui/react/select';
import { CheckIcon, ChevronDownIcon } from 'lucide-react';
import { cn } from '@/lib/utils';
import { SELECT } from '../classes.js';
import { styled } from '../styled.js';

export const Select = Base.Root;
export const SelectGroup = Base.Group;
export const SelectValue = styled(Base.Value, 'select-value');

export const SelectTrigger = ({ className, children, ...props }: Base.Trigger.Props) => (
  <Base.Trigger data-slot="select-trigger" className={cn(SELECT.trigger, className)} {...props}>
    {children}
    <ChevronDownIcon className={SELECT.arrow} />
  </Base.Trigger>
);

export const SelectContent = ({ children }: Base.Popup.Props) => (
  <Base.Portal>
    <Base.Positioner sideOffset={4}>
      <Base.Popup data-slot="select-content" className={cn(SELECT.content, 'w-(--anchor-width)')}>
        <Base.List>{children}</Base.List>
      </Base.Popup>
    </Base.Positioner>
  </Base.Portal>
);

export const SelectItem = ({ className, children, ...props }: Base.Item.Props) => (
  <Base.Item data-slot="select-item" className={cn(SELECT.item, className)} {...props}>
    <Base.ItemText>{children}</Base.ItemText>
    <Base.ItemIndicator>
      <CheckIcon className="size-4" />
    </Base.ItemIndicator>
  </Base.Item>
);
