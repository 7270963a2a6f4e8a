import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';
import { styled } from '../styled.js';

const ORIENTATIONS = {
  vertical: 'flex-col *:w-full',
  horizontal:
    'items-center has-[>[data-slot=field-content]]:items-start has-[>[data-slot=field-content]]:*:[[role=checkbox]]:mt-px',
};

const Group = styled('div', 'field', 'flex w-full gap-3 data-[invalid=true]:text-destructive');
const Legend = styled('legend', 'field-legend', 'mb-3 font-medium data-[variant=label]:text-sm');
const Problem = styled('div', 'field-error', 'text-sm text-destructive');

type FieldProps = ComponentProps<'div'> & { orientation?: keyof typeof ORIENTATIONS };

export const Field = ({ orientation = 'vertical', className, ...props }: FieldProps) => (
  <Group role="group" data-orientation={orientation} className={cn(ORIENTATIONS[orientation], className)} {...props} />
);

export const FieldLegend = ({ variant, ...props }: ComponentProps<'legend'> & { variant?: 'legend' | 'label' }) => (
  <Legend data-variant={variant} {...props} />
);

export const FieldError = (props: ComponentProps<'div'>) => <Problem role="alert" {...props} />;

export const FieldContent = styled('div', 'field-content', 'flex flex-1 flex-col gap-1.5');
export const FieldGroup = styled('div', 'field-group', '@container flex w-full flex-col gap-7');
export const FieldLabel = styled('label', 'field-label', 'flex w-fit gap-2 text-sm/snug font-medium select-none');
export const FieldSet = styled('fieldset', 'field-set', 'flex flex-col gap-6');
