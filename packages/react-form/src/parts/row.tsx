import { type ComponentType, memo } from 'react';
import type { FieldState } from '../../../form/src/internal.js';
import { Button } from './button.js';
import { type FormContextValue, useForm } from './context.js';
import { elementById } from './element-by-id.js';

export interface RowProps {
  row: FieldState;
  index: number;
  isLast: boolean;
  label: string;
  readOnly: boolean;
  isOrdered: boolean;
  Content: ComponentType<{ state: FieldState; label: string }>;
}

/** Stands in for `focusById` until that has been fetched, since the person may type at once. */
function focusPlainly(form: Element | null, id: string): void {
  queueMicrotask(() => {
    const element = elementById(form, id);
    (element?.querySelector<HTMLElement>('input,select,textarea,[role=combobox],[role=checkbox]') ?? element)?.focus();
  });
}

/** Gives a list other rows, and the focus to the one at an index, or the last, or else the button that adds one. */
export function setRows(
  { store, element }: FormContextValue,
  list: FieldState,
  children: FieldState[],
  focused: number,
) {
  store.change(list, { children });
  const row = children[focused] ?? children.at(-1);
  const first = list.widget === 'record' ? row?.children[0] : row;
  (store.inUse?.focusById ?? focusPlainly)(element.current, first ? `${first.id}-field` : list.id);
}

/** One row, with the buttons that move and remove it. */
export const RowView = /* @__PURE__ */ memo(({ row, index, isLast, label, readOnly, isOrdered, Content }: RowProps) => {
  const form = useForm();
  const { store, element, components } = form;
  const list = row.parent as FieldState;
  // A row whose kind goes by its place stays in that place.
  const { fixedRows = 0 } = list.descriptor;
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
      (index > fixedRows || !isLast) && (
        <Button id={id} action={action} label={label} disabled={disabled} onClick={move}>
          {arrow}
        </Button>
      )
    );
  };
  const actions = !readOnly && (index >= fixedRows || isLast) && (
    <>
      {mover('move_up', index - 1, '↑', index === fixedRows)}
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
