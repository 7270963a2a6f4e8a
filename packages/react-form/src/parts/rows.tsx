import { type ComponentType, memo, useCallback, useEffect, useRef } from 'react';
import type { FieldState } from '../../../form/src/internal.js';
import type { BuiltInProps } from '../widgets/widget.js';
import { Button } from './button.js';
import { useForm } from './context.js';

interface RowsProps extends Pick<BuiltInProps, 'state' | 'label' | 'readOnly'> {
  create(list: FieldState): FieldState;
  Content: ComponentType<{ state: FieldState; label: string }>;
  isOrdered?: boolean;
  max?: number | undefined;
}

interface RowProps extends Pick<RowsProps, 'Content' | 'label' | 'readOnly'> {
  row: FieldState;
  canMoveUp: boolean;
  canMoveDown: boolean;
  /** Sets the rows, and then focuses the element with this id. */
  update(rows: FieldState[], focus: string): void;
}

/** The id of the element around the first field of a row. */
const firstFieldOf = (row: FieldState) => `${(row.parent?.widget === 'record' ? row.children[0] : row)?.id}-field`;

const RowView = /* @__PURE__ */ memo(({ row, label, readOnly, canMoveUp, canMoveDown, Content, update }: RowProps) => {
  const { Row } = useForm().components;
  const list = row.parent as FieldState;
  const others = () => list.children.filter((other) => other !== row);
  const remove = () => {
    const index = list.children.indexOf(row);
    const neighbour = list.children[index + 1] ?? list.children[index - 1];
    update(others(), neighbour ? firstFieldOf(neighbour) : list.id);
  };
  const mover = (action: string, step: number, arrow: string, canMove: boolean) => {
    const id = `${row.id}-${action}`;
    const move = () => {
      const moved = others();
      moved.splice(list.children.indexOf(row) + step, 0, row);
      update(moved, id);
    };
    return (
      (canMoveUp || canMoveDown) && (
        <Button id={id} action={action} label={label} disabled={!canMove} onClick={move}>
          {arrow}
        </Button>
      )
    );
  };
  const actions = !readOnly && (
    <>
      {mover('move_up', -1, '↑', canMoveUp)}
      {mover('move_down', 1, '↓', canMoveDown)}
      <Button action="remove" label={label} onClick={remove}>
        ×
      </Button>
    </>
  );
  return (
    <Row actions={actions}>
      <Content state={row} label={label} />
    </Row>
  );
});

/** The rows of a list or record, with the buttons that add, move and remove them. */
export function Rows({ state, label, readOnly, create, Content, isOrdered = false, max }: RowsProps) {
  const { store, components, element } = useForm();
  const rows = state.children;
  const nextFocus = useRef<string>(undefined);
  useEffect(() => {
    const id = nextFocus.current;
    nextFocus.current = undefined;
    if (id) Promise.resolve(store.prepare()).then(() => store.inUse?.focusById(element.current, id));
  });
  const update = useCallback<RowProps['update']>(
    (children, focus) => {
      nextFocus.current = focus;
      store.change(state, { children });
    },
    [store, state],
  );
  const add = () => {
    const row = create(state);
    update([...state.children, row], firstFieldOf(row));
  };

  const limit = max ?? state.descriptor.lengthMax ?? Number.POSITIVE_INFINITY;
  const action = !readOnly && rows.length < limit && <Button id={state.id} action="add" label={label} onClick={add} />;
  const renderRow = (row: FieldState, index: number) => {
    const title = (isOrdered && row.descriptor.label) || label;
    return (
      !row.isFilteredOut && (
        <RowView
          key={row.id}
          row={row}
          label={limit === 1 ? title : `${title} ${index + 1}`}
          readOnly={readOnly}
          canMoveUp={isOrdered && index > 0}
          canMoveDown={isOrdered && index < rows.length - 1}
          Content={Content}
          update={update}
        />
      )
    );
  };
  return <components.List action={action}>{rows.map(renderRow)}</components.List>;
}
