import type { FrameProps } from 'fieldwright/react';
import { Prose } from '@/components/fieldwright/texts';
import { Field, FieldContent, FieldError, FieldLabel, FieldLegend, FieldSet } from '@/components/ui/field';
import { cn } from '@/lib/utils';

/** Not a `FieldDescription`, which is a paragraph, since help may hold paragraphs and lists. */
export function Help({ help, ids }: Pick<FrameProps, 'help' | 'ids'>) {
  if (!help) return null;
  return (
    <Prose id={ids.help} data-slot="field-description">
      {help}
    </Prose>
  );
}

export function ErrorText({ error, ids }: Pick<FrameProps, 'error' | 'ids'>) {
  return error ? <FieldError id={ids.error}>{error}</FieldError> : null;
}

/** The label, help and error around a control. */
export function Frame(props: FrameProps) {
  const { layout, label, required, help, error, ids, children } = props;
  const caption = (
    // The star is no part of the name: the control says itself that it is required.
    <span className={cn(required && "after:ms-1 after:text-destructive after:content-['*'/'']")}>{label}</span>
  );
  const invalid = error ? true : undefined;

  if (layout === 'group') {
    const describedBy = [error && ids.error, help && ids.help].filter(Boolean).join(' ');
    return (
      <FieldSet className="min-w-0 gap-3" aria-describedby={describedBy || undefined}>
        {/* Floated, a legend is laid out as any other child, which also spares WebKit's gaps in nested fieldsets. */}
        <FieldLegend variant="label" data-caption="" className={cn('float-start mb-0', error && 'text-destructive')}>
          {caption}
        </FieldLegend>
        <Help {...props} />
        {children}
        <ErrorText {...props} />
      </FieldSet>
    );
  }

  if (layout === 'inline') {
    return (
      <Field orientation="horizontal" data-invalid={invalid}>
        {children}
        <FieldContent>
          <FieldLabel htmlFor={ids.control}>{caption}</FieldLabel>
          <Help {...props} />
          <ErrorText {...props} />
        </FieldContent>
      </Field>
    );
  }

  return (
    <Field data-invalid={invalid} className="[&>output]:text-sm">
      <FieldLabel htmlFor={ids.control} data-caption="">
        {caption}
      </FieldLabel>
      {children}
      <Help {...props} />
      <ErrorText {...props} />
    </Field>
  );
}
