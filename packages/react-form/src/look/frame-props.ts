import type { ReactNode } from 'react';

/** Where the label goes: above one control, beside a checkbox, or as the legend of several controls. */
export type Layout = 'block' | 'inline' | 'group';

export interface FrameProps {
  layout: Layout;
  /** The control is one box of text, in which a label may float. */
  isBox?: boolean | undefined;
  label: string;
  /** Whether the person must fill it in. */
  required: boolean;
  help: ReactNode;
  error: string | undefined;
  /** The control's ARIA attributes point at `help` and `error`, so give those elements these ids. */
  ids: { control: string; help: string; error: string };
  children: ReactNode;
}

export const describedBy = ({ help, error, ids }: Pick<FrameProps, 'help' | 'error' | 'ids'>): string | undefined =>
  error ? (help ? `${ids.error} ${ids.help}` : ids.error) : help ? ids.help : undefined;

/** What a frame gets that has only a label. */
export const bareFrame = (id: string, label: string) => ({
  label,
  required: false,
  help: undefined,
  error: undefined,
  ids: { control: id, help: '', error: '' },
});
