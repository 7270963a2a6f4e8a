import { branchNames, type FieldState, pickBranch, shownIndex, type Texts } from '../../../form/src/internal.js';
import type { WidgetProps } from '../widgets/widget.js';
import { useForm } from './context.js';
import { Inner } from './inner.js';

interface BranchPickerProps extends Pick<WidgetProps, 'label' | 'readOnly'> {
  union: FieldState;
  control: Partial<WidgetProps['control']> & { id: string };
}

/** The label of the branch on show. Rows are numbered after theirs, which is long enough without the branch's name. */
export function branchLabel(union: FieldState, label: string, texts: Texts): string {
  const type = union.children[0]?.descriptor.type;
  return type === 'list' || type === 'record' ? label : `${label}: ${branchNames(union, texts)[shownIndex(union)]}`;
}

/** A select of a union's branches. A value that may be any JSON always has a type picked. */
export function BranchPicker({ union, ...props }: BranchPickerProps) {
  const { store, texts } = useForm();
  const { type, placeholder } = union.descriptor;
  const isAlwaysChosen = type === 'any';
  const options = branchNames(union, texts).map((name, index) => [`${index}`, name] as const);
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
