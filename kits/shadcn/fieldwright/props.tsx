import type { Components, Controls } from 'fieldwright/react';
import type { ComponentProps } from 'react';

type Parts = Required<Controls & Components>;

/** What Fieldwright gives the control or the component of this name. */
export type PropsOf<Name extends keyof Parts> = ComponentProps<Parts[Name]>;
