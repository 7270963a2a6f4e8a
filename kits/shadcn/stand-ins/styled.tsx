import { type ComponentProps, createElement, type ElementType } from 'react';
import { cn } from '@/lib/utils';

/** A component that is another one with a `data-slot` and classes, which its `className` can override. */
export const styled =
  <Type extends ElementType>(type: Type, slot: string, ...classes: string[]) =>
  (props: ComponentProps<Type>) =>
    createElement(type, { 'data-slot': slot, ...props, className: cn(classes, props.className) });
