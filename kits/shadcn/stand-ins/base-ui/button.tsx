import { Button as Base } from '@base-ui/react/button';
import type { VariantProps } from 'class-variance-authority';
import { cn } from '@/lib/utils';
import { buttonVariants } from '../button-variants.js';

export { buttonVariants };

export const Button = ({ variant, size, className, ...props }: Base.Props & VariantProps<typeof buttonVariants>) => (
  <Base data-slot="button" className={cn(buttonVariants({ variant, size }), className)} {...props} />
);
