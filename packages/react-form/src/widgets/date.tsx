import { type DateSpelling, inputTypeOf, plainFormats, spellingOf } from '../../../form/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { AsText, isTextDraft } from '../parts/as-text.js';
import { useRare } from '../parts/deferred.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, Widget } from './widget.js';

function NativeDate({
  spelling,
  field,
  onChange,
  readOnly,
  control,
  controls,
}: LeafProps & { spelling: DateSpelling }) {
  const Input = controls?.Input ?? DefaultInput;
  const { format, zone } = spelling;
  const type = inputTypeOf(format);
  const box = useTextBox(spelling.text, (text, input) => {
    const written = spelling.write(text);
    const isBad = input.validity.badInput || (text && !written);
    const error = isBad ? { code: type === 'date' ? type : 'datetime' } : undefined;
    onChange(written, { draft: { ...spelling, text }, error });
  });
  return (
    <Input
      attributes={{
        ...control,
        ...box.attributes,
        // With no default at all, React 18 writes one on each update, which wipes a half-typed date.
        defaultValue: box.seen.initial ?? '',
        type,
        step: format.includes('%S') ? 1 : undefined,
        max: type === 'time' ? undefined : `9999-12-31${type === 'date' ? '' : 'T23:59:59'}`,
        readOnly,
        autoComplete: field.autocomplete,
      }}
      suffix={zone}
    />
  );
}

/**
 * The browser's own date or time control, for a value in any strptime format. It would hide one in another format,
 * so that gets a text box, as does any whose parser is still on its way.
 */
export const DateBox: Widget<LeafProps> = (props) => {
  const { field, value, draft } = props;
  const plain = draft === undefined ? spellingOf(field, value, plainFormats) : undefined;
  const formats = useRare(draft === undefined && !plain)?.anyFormat;
  const typed = isTextDraft(draft) ? undefined : (draft as DateSpelling | undefined);
  const spelling = typed ?? plain ?? (formats && spellingOf(field, value, formats));
  return spelling ? <NativeDate {...props} spelling={spelling} /> : <AsText {...props} />;
};

DateBox.isBox = true;
