import type { ReactNode } from 'react';
import type { FieldState } from '../../../form/src/internal.js';
import type { BuiltInProps } from '../widgets/widget.js';
import { Button } from './button.js';
import { useForm } from './context.js';
import { useFocusLater } from './use-focus-later.js';

interface RowsProps extends Pick<BuiltInProps, 'state' | 'label' | 'readOnly'> {
  create(): FieldState;
  render(row: FieldState, label: string): ReactNode;
  isOrdered?: boolean;
  max?: number | undefined;
}

/** The rows of a list or record, with the buttons that add, move and remove them. */
export function Rows({
  state,
  label,
  readOnly,
  create,
  render,
  isOrdered,
  max = state.descriptor.lengthMax,
}: RowsProps) {
  const { store } = useForm();
  const focusLater = useFocusLater();
  const rows = state.children;
  const update = (children: FieldState[], focus: string) => {
    focusLater(focus);
    store.change(state, { children });
  };

  const add = () => {
    const row = create();
    update([...rows, row], `${row.id}-row`);
  };

  const renderRow = (row: FieldState, index: number) => {
    if (row.isFilteredOut) return null;
    const title = (isOrdered && row.descriptor.label) || label;
    const name = max === 1 ? title : `${title} ${index + 1}`;
    const others = () => rows.filter((other) => other !== row);
    const neighbour = rows[index + 1] ?? rows[index - 1];
    const movedTo = (to: number) => {
      const moved = others();
      moved.splice(to, 0, row);
      return moved;
    };
    const mover = (action: string, to: number, arrow: string) => (
      <Button
        id={`${row.id}-${action}`}
        action={action}
        label={name}
        disabled={!rows[to]}
        onClick={() => update(movedTo(to), `${row.id}-${action}`)}
      >
        {arrow}
      </Button>
    );
    return (
      <div className="fw-row" id={`${row.id}-row`} key={row.id}>
        {render(row, name)}
        <div className="fw-row-actions">
          {isOrdered && rows.length > 1 && mover('move_up', index - 1, '↑')}
          {isOrdered && rows.length > 1 && mover('move_down', index + 1, '↓')}
          <Button
            action="remove"
            label={name}
            onClick={() => update(others(), neighbour ? `${neighbour.id}-row` : state.id)}
          >
            ×
          </Button>
        </div>
      </div>
    );
  };

  return (
    <fieldset className="fw-rows" role="presentation" disabled={readOnly}>
      {rows.map(renderRow)}
      {rows.length < (max ?? Number.POSITIVE_INFINITY) && (
        <Button id={state.id} action="add" label={label} onClick={add} />
      )}
    </fieldset>
  );
}
