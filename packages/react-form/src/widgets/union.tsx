import { getOwn, isDict } from '../../../core/src/values/shape.js';
import { readOptions } from '../../../serialize/src/read/options.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { createChild, resolve } from '../store/create.js';
import { type AnyField, CONTENT, EMPTY, type FieldState, type FormModel } from '../store/field.js';
import { optionName } from '../texts/field-texts.js';
import { humanize } from '../texts/texts.js';
import type { BuiltInProps, Widget } from './widget.js';

const KINDS: Record<string, string | undefined> = {
  string: 'string',
  datetime: 'string',
  integer: 'number',
  float: 'number',
  boolean: 'boolean',
  list: 'list',
  tuple: 'list',
  multi_select: 'list',
};

const choicesOf = ({ type, value, options }: AnyField) =>
  type === 'constant' ? [value] : type === 'select' ? readOptions(options).map(([option]) => option) : undefined;

/** Whether a value has the shape of a branch. That is enough to show it; judging it is left to the schema. */
function hasShape(described: AnyField, value: unknown, model: FormModel): boolean {
  const { type, schema, branches, ...branch } = resolve(described, model, true);
  if (value === null && branch.allow_none) return true;
  if (branches) return branches.some((inner) => inner.type !== 'ref' && hasShape(inner, value, model));
  if (!schema) {
    const kind = Array.isArray(value) ? 'list' : typeof value;
    if (type === 'integer') return Number.isInteger(value);
    return (
      choicesOf({ ...branch, type })?.includes(value as string) ??
      (KINDS[`${type}`] ?? (type === 'record' ? 'object' : kind)) === kind
    );
  }
  return (
    isDict(value) &&
    Object.keys(value).every((key) => schema.some(({ name }) => name === key)) &&
    schema.every(
      (field) =>
        getOwn(value, field.name) === undefined || (choicesOf(field)?.includes(value[field.name] as string) ?? true),
    )
  );
}

const tagOf = (union: AnyField, branch: AnyField) => branch.schema?.find(({ name }) => name === union.discriminator);

function branchOf({ descriptor, model }: FieldState, value: unknown): number {
  const { branches = [], discriminator = '' } = descriptor;
  return branches.findIndex((branch) => {
    const tag = tagOf(descriptor, branch);
    if (!tag) return value !== undefined && hasShape(branch, value, model);
    return choicesOf(tag)?.includes((getOwn(value, discriminator) ?? tag.default) as string);
  });
}

/** The children for a branch. One that was shown before comes back with what was typed in it. */
function show(union: FieldState, index: number, value?: unknown): FieldState[] {
  const branch = union.descriptor.branches?.[index];
  union.branches ??= [];
  if (!branch) return [];
  union.branches[index] ??= createChild(union, branch, value, true);
  return [union.branches[index]];
}

/** A picker for the branch, and below it the fields of that branch. */
export const Union: Widget<BuiltInProps> = ({ field, state, label, frame, readOnly, control }) => {
  const { store, texts, Frame } = useForm();
  const [shown] = state.children;
  const index = shown ? Number(state.branches?.indexOf(shown)) : -1;
  const names = (field.branches ?? []).map((branch: AnyField, at) => {
    const tag: AnyField = tagOf(field, branch) ?? branch;
    const kind = KINDS[`${branch.type}`];
    const choices = choicesOf(tag)?.map(
      (choice) => optionName(state, texts, choice) ?? tag.label ?? humanize(`${choice}`),
    );
    return choices?.join(', ') ?? branch.label ?? texts.message(`type_${kind ?? 'other'}`, { count: at + 1 });
  });
  return (
    <>
      <Frame {...frame} layout="block">
        <select
          {...control}
          className="fw-input"
          disabled={readOnly}
          value={index}
          onChange={(event) => store.change(state, { children: show(state, Number(event.target.value)) })}
        >
          <option value={-1}>{field.placeholder}</option>
          {[...names.entries()].map(([at, name]) => (
            <option key={at} value={at}>
              {names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${at + 1})`}
            </option>
          ))}
        </select>
      </Frame>
      {shown && shown.descriptor.type !== 'constant' && (
        <div className="fw-branch">
          <FieldView key={shown.id} state={shown} label={`${label}: ${names[index]}`} />
        </div>
      )}
    </>
  );
};

Union.ownsFrame = true;
Union.structure = {
  fits: (value, field) => branchOf(field, value) >= 0,
  create: (field, initial) => show(field, branchOf(field, initial), initial),
  read: (_, [part]) => ({ value: part?.value, fill: part ? CONTENT : EMPTY }),
  find(field, [key]) {
    const [shown] = field.children;
    const isAtPicker =
      !shown ||
      shown.descriptor.type === 'constant' ||
      (key !== undefined &&
        key === field.descriptor.discriminator &&
        !tagOf(field.descriptor, shown.descriptor)?.options);
    return [isAtPicker ? field : shown, 0];
  },
};
