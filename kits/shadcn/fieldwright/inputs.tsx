import type { ReactNode } from 'react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Input } from '@/components/ui/input';
import {
  InputGroup,
  InputGroupAddon,
  InputGroupInput,
  InputGroupText,
  InputGroupTextarea,
} from '@/components/ui/input-group';
import { Textarea } from '@/components/ui/textarea';
import { cn } from '@/lib/utils';

function Addon({ align, children }: { align: 'inline-start' | 'inline-end'; children: ReactNode }) {
  if (!children) return null;
  return (
    <InputGroupAddon align={align} className="shrink-0">
      {typeof children === 'string' ? <InputGroupText>{children}</InputGroupText> : children}
    </InputGroupAddon>
  );
}

export function InputControl({ attributes, multiline, prefix, suffix, isCode }: PropsOf<'Input'>) {
  const className = cn(multiline && (attributes.rows ? 'max-h-32' : 'max-h-96'), isCode && 'font-mono md:text-xs');
  const surface = cn(attributes.readOnly && 'bg-muted/60 shadow-none dark:bg-muted/60');
  if (!prefix && !suffix) {
    const Box = multiline ? Textarea : Input;
    return <Box {...attributes} className={cn(className, surface)} />;
  }
  const Box = multiline ? InputGroupTextarea : InputGroupInput;
  return (
    <InputGroup className={cn(multiline && 'items-start', surface)}>
      <Addon align="inline-start">{prefix}</Addon>
      <Box {...attributes} className={className} />
      <Addon align="inline-end">{suffix}</Addon>
    </InputGroup>
  );
}

export function SwatchControl({ attributes, children }: PropsOf<'Swatch'>) {
  return (
    <div className="flex items-center gap-3 [&>span]:[unicode-bidi:plaintext]">
      <Input
        {...attributes}
        className={cn(
          'w-14 shrink-0 cursor-pointer p-1',
          '[&::-moz-color-swatch]:rounded-sm [&::-moz-color-swatch]:border-0',
          '[&::-webkit-color-swatch]:rounded-sm [&::-webkit-color-swatch]:border-0 [&::-webkit-color-swatch-wrapper]:p-0',
        )}
      />
      {children}
    </div>
  );
}

export function DropzoneControl({ children, isOver, isInvalid, disabled }: PropsOf<'Dropzone'>) {
  return (
    <div
      className={cn(
        'flex flex-wrap items-center gap-x-3 gap-y-2 rounded-md border border-dashed border-input p-2 text-foreground',
        isInvalid && 'border-destructive',
        isOver && 'border-solid border-ring bg-muted/60',
        disabled && 'border-solid px-3',
      )}
    >
      {children}
    </div>
  );
}
