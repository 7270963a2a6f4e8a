import { CircleAlertIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Alert, AlertDescription } from '@/components/ui/alert';
import { Badge } from '@/components/ui/badge';
import { cn } from '@/lib/utils';

/** Lesser text, with styles for the plain elements that Markdown gives. */
export function Prose(props: Omit<ComponentProps<'div'>, 'className'>) {
  return (
    <div
      {...props}
      data-prose=""
      className={cn(
        'space-y-2 text-sm leading-normal font-normal text-muted-foreground',
        '[&_a]:underline [&_a]:underline-offset-4 [&_a:hover]:text-primary [&_strong]:font-medium [&_strong]:text-foreground',
        '[&_ol]:list-decimal [&_ol]:ps-5 [&_ul]:list-disc [&_ul]:ps-5 [&_blockquote]:border-s-2 [&_blockquote]:ps-3',
        '[&_code]:rounded-sm [&_code]:bg-muted [&_code]:px-1 [&_code]:py-0.5 [&_code]:font-mono [&_code]:text-xs [&_code]:text-foreground',
        '[&_pre]:rounded-md [&_pre]:bg-muted [&_pre]:p-3 [&_pre]:font-mono [&_pre]:text-xs [&_pre]:whitespace-pre-wrap [&_pre]:text-foreground',
        '[&_:is(td,th)]:border-b [&_:is(td,th)]:px-2 [&_:is(td,th)]:py-1.5 [&_th]:text-start [&_th]:font-medium [&_th]:text-foreground',
      )}
    />
  );
}

export function Text({ variant, ...attributes }: PropsOf<'Text'>) {
  if (variant === 'description') return <Prose {...attributes} />;
  if (variant === 'badge') return <Badge variant="outline" {...attributes} />;
  return <span className="block text-sm font-normal text-muted-foreground" {...attributes} />;
}

export function ErrorAlert({ role, children, action }: PropsOf<'Alert'>) {
  return (
    <Alert variant="destructive" role={role}>
      <CircleAlertIcon />
      <AlertDescription>
        {children}
        {action && <div className="mt-2 text-foreground">{action}</div>}
      </AlertDescription>
    </Alert>
  );
}
