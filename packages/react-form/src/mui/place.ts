import { createContext } from 'react';

/** What a control or a button stands in, where MUI draws it differently there. */
export const PlaceContext = createContext<'aside' | 'chip' | 'alert' | undefined>(undefined);
