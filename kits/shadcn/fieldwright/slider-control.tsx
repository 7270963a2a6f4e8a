import { useLayoutEffect, useRef } from 'react';
import type { PropsOf } from '@/components/fieldwright/props';
import { Slider } from '@/components/ui/slider';

/** What takes the focus: Radix's thumb, or the input inside that of Base UI. */
const THUMB = '[role=slider], input[type=range]';

/** shadcn/ui's slider passes no props to its thumb, which would be left without a name. So they are set on it here. */
function useThumbAttributes(attributes: Record<string, string | true | undefined>) {
  const container = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const thumb = container.current?.querySelector(THUMB);
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
    for (const [name, value] of given) thumb?.setAttribute(name, `${value}`);
    return () => {
      for (const [name] of given) thumb?.removeAttribute(name);
    };
  });
  return container;
}

export function SliderControl({ attributes, value, onChange, children, ...range }: PropsOf<'Slider'>) {
  // The box beside it has the same name, and the same value.
  const { name: _, ...ofThumb } = attributes;
  const container = useThumbAttributes({ ...ofThumb, 'aria-disabled': range.disabled || undefined });
  const move = (moved: number | readonly number[]) => onChange(typeof moved === 'number' ? moved : (moved[0] ?? value));
  return (
    <div ref={container} className="grid grid-cols-[minmax(0,1fr)_--spacing(28)] items-center gap-4">
      <Slider {...range} value={[value]} onValueChange={move} />
      {children}
    </div>
  );
}
