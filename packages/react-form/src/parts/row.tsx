import { type ComponentType, memo } from 'react';
import type { FieldState } from '../../../form/src/internal.js';
import { Button } from './button.js';
import { type FormContextValue, useForm } from './context.js';

export interface RowProps {
  row: FieldState;
  index: number;
  isLast: boolean;
  label: string;
  readOnly: boolean;
  isOrdered: boolean;
  Content: ComponentType<{ state: FieldState; label: string }>;
}

/** Gives a list other rows, and the focus to the one at an index. */
export function setRows(
  { store, element }: FormContextValue,
  list: FieldState,
  children: FieldState[],
  focused: number,
) {
  store.change(list, { children });
  store.whenInUse((inUse) => inUse?.focusRow(element.current, list, focused));
}

/** One row, with the buttons that move and remove it. */
export const RowView = /* @__PURE__ */ memo(({ row, index, isLast, label, readOnly, isOrdered, Content }: RowProps) => {
  const form = useForm();
  const { store, element, components } = form;
  const list = row.parent as FieldState;
  const remove = () =>
    setRows(
      form,
      list,
      list.children.filter((other) => other !== row),
      index,
    );
  const mover = (action: string, to: number, arrow: string, disabled: boolean) => {
    const id = `${row.id}-${action}`;
    const move = () => store.whenInUse((inUse) => inUse?.moveRow(store, element.current, row, to, id));
    return (
      isOrdered &&
      (index > 0 || !isLast) && (
        <Button id={id} action={action} label={label} disabled={disabled} onClick={move}>
          {arrow}
        </Button>
      )
    );
  };
  const actions = !readOnly && (
    <>
      {mover('move_up', index - 1, '↑', !index)}
      {mover('move_down', index + 1, '↓', isLast)}
      <Button action="remove" label={label} onClick={remove}>
        ×
      </Button>
    </>
  );
  return (
    <components.Row actions={actions}>
      <Content state={row} label={label} />
    </components.Row>
  );
});
