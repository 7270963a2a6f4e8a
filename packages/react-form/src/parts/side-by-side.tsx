import type { FieldState } from '../../../form/src/internal.js';
import { useForm } from './context.js';
import { FieldView } from './field-view.js';

/** The parts of a tuple or of a record's row, in columns. `labelAt` names one that has no label of its own. */
export function SideBySide({ state, labelAt }: { state: FieldState; labelAt(index: number): string }) {
  const { Columns } = useForm().components;
  return (
    <Columns>
      {state.children.map((part, index) => (
        <FieldView key={part.id} state={part} label={part.descriptor.label ?? labelAt(index)} />
      ))}
    </Columns>
  );
}
