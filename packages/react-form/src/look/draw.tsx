import type { ComponentType, ReactNode } from 'react';

/** Draws a part that a kit may replace. Ours must have no hooks: it is called, which spares each field a component. */
export const draw = <Props extends object>(
  Part: ComponentType<Props>,
  ours: (props: Props) => ReactNode,
  props: Props,
): ReactNode => (Part === ours ? ours(props) : <Part {...props} />);
