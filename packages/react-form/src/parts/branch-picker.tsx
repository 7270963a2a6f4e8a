import { type FieldState, pickBranch, shownIndex } from '../../../form/src/internal.js';
import type { WidgetProps } from '../widgets/widget.js';
import { useForm } from './context.js';
import { Inner } from './inner.js';

interface BranchPickerProps extends Pick<WidgetProps, 'label' | 'readOnly'> {
  union: FieldState;
  names: string[];
  control: Partial<WidgetProps['control']> & { id: string };
}

/** A select of a union's branches. A value that may be any JSON always has a type picked. */
export function BranchPicker({ union, names, ...props }: BranchPickerProps) {
  const { store } = useForm();
  const { type, placeholder } = union.descriptor;
  const isAlwaysChosen = type === 'any';
  const options = names.map((name, index) => [`${index}`, name] as const);
  const pick = (picked: unknown) => pickBranch(store, union, Number(picked || (isAlwaysChosen ? 0 : -1)));
  return (
    <Inner
      {...props}
      field={{ type: 'select', options, placeholder, isAlwaysChosen }}
      options={options}
      value={options[shownIndex(union)]?.[0]}
      onChange={pick}
    />
  );
}
