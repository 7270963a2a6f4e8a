import { useId } from 'react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Checkbox } from '@/components/ui/checkbox';
import { Field, FieldLabel } from '@/components/ui/field';
import { RadioGroup, RadioGroupItem } from '@/components/ui/radio-group';
import { Select, SelectContent, SelectGroup, SelectItem, SelectTrigger, SelectValue } from '@/components/ui/select';
import { cn } from '@/lib/utils';

/**
 * A value for the item that chooses nothing. It cannot be '': Radix keeps that for its placeholder, and Base UI
 * takes a value that has no item for a mistake, and goes back to the first one that it had.
 */
function valueForNothing(options: PropsOf<'Select'>['options']): string {
  const taken = new Set(options.map(([value]) => value));
  let value = '-';
  while (taken.has(value)) value += '-';
  return value;
}

export function SelectControl({ attributes, options, blank, blankName, value, onChange, disabled }: PropsOf<'Select'>) {
  const { name, autoComplete, ...ofTrigger } = attributes;
  const nothing = valueForNothing(options);
  const choose = (chosen: string | null) => {
    // Radix also reports '' by itself, when it is given a value before it has seen that value's item.
    if (chosen) onChange(chosen === nothing ? '' : chosen);
  };
  return (
    <Select name={name} autoComplete={autoComplete} value={value || nothing} onValueChange={choose} disabled={disabled}>
      <SelectTrigger {...ofTrigger} className="w-full min-w-0">
        {/* Without children, Base UI would show the value in place of its label. */}
        <SelectValue>
          <span className={cn('truncate', !value && 'text-muted-foreground')}>
            {options.find(([option]) => option === value)?.[1] ?? blank}
          </span>
        </SelectValue>
      </SelectTrigger>
      <SelectContent>
        <SelectGroup>
          {blank !== undefined && (
            <SelectItem value={nothing} className="text-muted-foreground">
              {blank || blankName}
            </SelectItem>
          )}
          {options.map(([option, label]) => (
            <SelectItem key={option} value={option}>
              {label}
            </SelectItem>
          ))}
        </SelectGroup>
      </SelectContent>
    </Select>
  );
}

export function CheckboxControl({ attributes, label, checked, onChange, disabled }: PropsOf<'Checkbox'>) {
  const ownId = useId();
  const id = attributes.id ?? ownId;
  const box = (
    <Checkbox
      {...attributes}
      id={id}
      checked={checked}
      onCheckedChange={(isOn) => onChange(isOn === true)}
      disabled={disabled}
    />
  );
  if (label === undefined) return box;
  return (
    <Field orientation="horizontal">
      {box}
      <FieldLabel htmlFor={id} className="font-normal">
        {label}
      </FieldLabel>
    </Field>
  );
}

export function RadiosControl({ name, options, value, onChange, disabled, ...aria }: PropsOf<'Radios'>) {
  const id = useId();
  return (
    <RadioGroup
      {...aria}
      name={name}
      value={value}
      onValueChange={(chosen) => onChange(`${chosen}`)}
      disabled={disabled}
    >
      {options.map(([option, label], index) => (
        <Field key={option} orientation="horizontal">
          <RadioGroupItem {...aria} id={`${id}-${index}`} value={option} />
          <FieldLabel htmlFor={`${id}-${index}`} className="font-normal">
            {label}
          </FieldLabel>
        </Field>
      ))}
    </RadioGroup>
  );
}
