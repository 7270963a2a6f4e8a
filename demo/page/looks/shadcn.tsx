import './shadcn.css';
import { shadcnKit } from '@/components/fieldwright/kit';
import type { LookProps } from './look.js';

export default function ShadcnLook({ children }: LookProps) {
  return <div className="in-shadcn">{children(shadcnKit)}</div>;
}
