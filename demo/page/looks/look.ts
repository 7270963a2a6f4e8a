import type { Kit } from 'fieldwright/react';
import type { ReactNode } from 'react';

/** A look is a component: it puts around a form what its design system needs, and gives the kit to spread on it. */
export interface LookProps {
  children(kit?: Kit): ReactNode;
}
