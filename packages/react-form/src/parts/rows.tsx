import { type ComponentType, memo, useCallback, useEffect, useRef } from 'react';
import { isEqual } from '../../../core/src/internal.js';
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

/** A long list is drawn in batches, so that neither React nor the browser goes through all its rows to add one. */
const BATCH = 50;

interface BatchProps extends Pick<RowProps, 'Content' | 'label' | 'readOnly' | 'update'> {
  /** With a gap for each that is filtered out. */
  rows: (FieldState | undefined)[];
  start: number;
  isLast: boolean;
  isOrdered: boolean;
  isNumbered: boolean;
}

const isSameBatch = ({ rows: old, ...before }: BatchProps, { rows, ...now }: BatchProps) =>
  rows.length === old.length && rows.every((row, index) => row === old[index]) && isEqual(before, now);

const Batch = /* @__PURE__ */ memo(({ rows, start, isLast, isOrdered, isNumbered, label, ...shared }: BatchProps) => {
  const { List } = useForm().components;
  const views = rows.map((row, index) => {
    const title = (isOrdered && row?.descriptor.label) || label;
    return (
      row && (
        <RowView
          {...shared}
          key={row.id}
          row={row}
          label={isNumbered ? `${title} ${start + index + 1}` : title}
          canMoveUp={isOrdered && start + index > 0}
          canMoveDown={isOrdered && !(isLast && index === rows.length - 1)}
        />
      )
    );
  });
  return start && rows.some(Boolean) ? <List action={null}>{views}</List> : views;
}, isSameBatch);

/** The rows of a list or record, with the buttons that add, move and remove them. */
export function Rows({ state, label, readOnly, create, Content, isOrdered = false, max }: RowsProps) {
  const { store, components, element } = useForm();
  const rows = state.children;
  const nextFocus = useRef<string>(undefined);
  useEffect(() => {
    const id = nextFocus.current;
    nextFocus.current = undefined;
    if (id) store.whenInUse((inUse) => inUse?.focusById(element.current, id));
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
  const shared = { label, readOnly, Content, update, isOrdered, isNumbered: limit > 1 };
  const batches = Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, at) => {
    const start = at * BATCH;
    const shown = rows.slice(start, start + BATCH).map((row) => (row.isFilteredOut ? undefined : row));
    return <Batch key={start} {...shared} rows={shown} start={start} isLast={start + BATCH >= rows.length} />;
  });
  return <components.List action={action}>{batches}</components.List>;
}
