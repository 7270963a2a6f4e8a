import { clsx } from 'clsx';
import { twMerge } from 'tailwind-merge';

/** Joins classes. Of two that set the same property, the later one stays. */
export const cn = (...classes: Parameters<typeof clsx>): string => twMerge(clsx(classes));
