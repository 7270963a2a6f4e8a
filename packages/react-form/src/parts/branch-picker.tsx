import type { SelectHTMLAttributes } from 'react';
import { type FieldState, showBranch } from '../../../form/src/internal.js';
import { useForm } from './context.js';

interface BranchPickerProps extends SelectHTMLAttributes<HTMLSelectElement> {
  union: FieldState;
  names: string[];
}

export const shownIndex = ({ children: [shown], branches = [] }: FieldState): number =>
  shown ? branches.indexOf(shown) : -1;

/** A select of a union's branches. Its children come before them. */
export function BranchPicker({ union, names, children, ...attributes }: BranchPickerProps) {
  const { store } = useForm();
  const pick = async (index: number) => {
    if (union.descriptor.shared && !store.inUse()) await store.prepare();
    const shown = showBranch(union, index);
    store.inUse()?.carryShared(union, shown[0]);
    store.change(union, { children: shown });
  };
  return (
    <select {...attributes} value={shownIndex(union)} onChange={(event) => pick(Number(event.target.value))}>
      {children}
      {[...names.entries()].map(([index, name]) => (
        <option key={index} value={index}>
          {name}
        </option>
      ))}
    </select>
  );
}
