import { SideBySide } from '../parts/side-by-side.js';
import type { BuiltInProps, Widget } from './widget.js';

export const Tuple: Widget<BuiltInProps> = ({ state, label }) => (
  <SideBySide state={state} labelAt={(index) => `${label} ${index + 1}`} />
);

Tuple.layout = 'group';
