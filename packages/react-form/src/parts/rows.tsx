import { memo } from 'react';
import { isEqual } from '../../../core/src/internal.js';
import { type FieldState, rowLabel } from '../../../form/src/internal.js';
import type { BuiltInProps } from '../widgets/widget.js';
import { Button } from './button.js';
import { useForm } from './context.js';
import { type RowProps, RowView, setRows } from './row.js';

/** A long list is drawn in batches, so that neither React nor the browser goes through all its rows to add one. */
const BATCH = 50;

interface BatchProps extends Omit<RowProps, 'row' | 'index'> {
  /** With a gap for each that is filtered out. */
  rows: (FieldState | undefined)[];
  start: number;
  isNumbered: boolean;
}

const isSameBatch = ({ rows: old, ...before }: BatchProps, { rows, ...now }: BatchProps) =>
  rows.length === old.length && rows.every((row, index) => row === old[index]) && isEqual(before, now);

const Batch = /* @__PURE__ */ memo(({ rows, start, isLast, isNumbered, label, ...shared }: BatchProps) => {
  const { List } = useForm().components;
  const views = rows.map((row, at) => {
    return (
      row && (
        <RowView
          key={row.id}
          {...shared}
          row={row}
          index={start + at}
          isLast={isLast && at === rows.length - 1}
          label={isNumbered ? rowLabel(row, label, start + at) : (shared.isOrdered && row.descriptor.label) || label}
        />
      )
    );
  });
  return start && rows.some(Boolean) ? <List action={null}>{views}</List> : views;
}, isSameBatch);

interface RowsProps extends Pick<BuiltInProps, 'state' | 'label' | 'readOnly'>, Pick<RowProps, 'Content'> {
  create(list: FieldState): FieldState;
  isOrdered?: boolean;
  max?: number | undefined;
}

/** The rows of a list or record, and the button that adds one. */
export function Rows({ state, label, readOnly, create, Content, isOrdered = false, max }: RowsProps) {
  const form = useForm();
  const rows = state.children;
  const add = () => setRows(form, state, [...state.children, create(state)], state.children.length);
  const limit = max ?? state.descriptor.lengthMax ?? Number.POSITIVE_INFINITY;
  const action = !readOnly && rows.length < limit && <Button id={state.id} action="add" label={label} onClick={add} />;
  const shared = { label, readOnly, Content, isOrdered, isNumbered: limit > 1 };
  const batches = Array.from({ length: Math.ceil(rows.length / BATCH) }, (_, at) => {
    const start = at * BATCH;
    const shown = rows.slice(start, start + BATCH).map((row) => (row.isFilteredOut ? undefined : row));
    return <Batch key={start} {...shared} rows={shown} start={start} isLast={start + BATCH >= rows.length} />;
  });
  return <form.components.List action={action}>{batches}</form.components.List>;
}
