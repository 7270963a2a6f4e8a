import { isDict } from '../../../core/src/values/shape.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import { createChild, createItem } from '../store/create.js';
import { CONTENT, EMPTY, type FieldState } from '../store/field.js';
import type { BuiltInProps, Widget } from './widget.js';

/** A row is a tuple of its key and its value. */
function createRow(record: FieldState, entry?: [string, unknown]): FieldState {
  const { key = { type: 'string' } } = record.descriptor;
  const row = createChild(record, { type: 'tuple', items: [] });
  row.children = [createChild(row, key, entry?.[0]), createItem(row, record.descriptor, entry?.[1])];
  return row;
}

export const RecordRows: Widget<BuiltInProps> = (props) => {
  const { Frame, texts } = useForm();
  const render = ({ id, children }: FieldState, label: string) => (
    <Frame
      layout="group"
      label={label}
      required={false}
      help={null}
      error={undefined}
      ids={{ control: id, help: '', error: '' }}
    >
      <div className="fw-columns">
        {children.map((child, index) => (
          <FieldView key={child.id} state={child} label={texts.message(index ? 'value' : 'key')} />
        ))}
      </div>
    </Frame>
  );
  return <Rows {...props} create={() => createRow(props.state)} render={render} />;
};

RecordRows.layout = 'group';
RecordRows.empty = () => ({});
RecordRows.structure = {
  fits: isDict,
  create: (field, initial = {}) => Object.entries(initial as object).map((entry) => createRow(field, entry)),
  read({ children }, parts) {
    const entries = new Map<unknown, unknown>();
    parts.forEach((part, index) => {
      const [key, value] = part.value as unknown[];
      // An object would keep only one of two rows with the same key.
      (children[index]?.children[0] as FieldState).problem = entries.has(key) ? { code: 'unique' } : undefined;
      if (key !== undefined && !entries.has(key)) entries.set(key, value);
    });
    return { value: Object.fromEntries(entries), fill: parts.length ? CONTENT : EMPTY };
  },
  find: ({ children }, [key], { code }) => [
    key === undefined ? key : children.find((row) => row.children[0]?.value === key)?.children[code === 'key' ? 0 : 1],
    1,
  ],
};
