import 'fieldwright/react/styles.css';
import type { LookProps } from './look.js';

export default function DefaultLook({ children }: LookProps) {
  return children();
}
