import type { ComponentProps } from 'react';
import type { Components, Controls } from '../index.js';

type Parts = Required<Controls & Components>;

/** The props of a control or a component. */
export type PropsOf<Name extends keyof Parts> = ComponentProps<Parts[Name]>;
