import { type CSSProperties, type DragEvent, type ReactNode, useEffect, useState } from 'react';
import {
  createIntake,
  englishFiles,
  type Intake,
  limitsOf,
  type OfferedFile,
  refusalText,
} from '../../../form/src/internal.js';
import { DefaultDropzone } from '../look/default-later-controls.js';
import type { LeafProps } from '../widgets/widget.js';
import { useForm, useVersion } from './context.js';

// These styles are inline, since the stylesheet is optional and a kit has none.
const STACK: CSSProperties = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: '0.5rem' };
const COVER: CSSProperties = { position: 'absolute', inset: 0, width: '100%', height: '100%', opacity: 0, fontSize: 0 };
const FOCUS_RING: CSSProperties = { outline: '2px solid', outlineOffset: 2, borderRadius: 4 };
const STATUS: CSSProperties = { flex: '1 1 8rem', minWidth: 0, overflowWrap: 'anywhere' };

const offered = (file: File, isFolder?: boolean): OfferedFile => {
  const { name, type, size } = file;
  return { name, type, size, isFolder, read: () => file.arrayBuffer() };
};

const droppedFiles = ({ items }: DataTransfer): OfferedFile[] =>
  [...items].flatMap((item) => {
    const file = item.getAsFile();
    return file ? offered(file, item.webkitGetAsEntry?.()?.isDirectory) : [];
  });

/** The intake of a field with this value. */
export function useIntake(value: unknown): Intake {
  const [intake] = useState(createIntake);
  useVersion(intake);
  useEffect(() => intake.follow(value), [intake, value]);
  useEffect(() => intake.cancel, [intake]);
  return intake;
}

/** React 18 and 19 spell this attribute differently. */
const makeInert = (element: HTMLElement | null) => void element?.setAttribute('inert', '');

interface FilePickerProps extends Pick<LeafProps, 'field' | 'onChange' | 'readOnly' | 'controls'> {
  intake: Intake;
  /** For the file input. */
  attributes: Partial<LeafProps['control']> & { id: string; required?: boolean | undefined };
  action: 'file_choose' | 'file_replace';
  /** What the field holds, in words. */
  status?: ReactNode;
  /** A button after that. */
  extra?: ReactNode;
  /** A control above the picker, on which a file can be dropped too. */
  children?: ReactNode;
}

/** A file input with a place to drop a file. The input lies unseen over a button of the kit, which gives it its look. */
export function FilePicker(props: FilePickerProps) {
  const { field, onChange, readOnly, intake, attributes, action } = props;
  const Dropzone = props.controls?.Dropzone ?? DefaultDropzone;
  const { store, texts, components } = useForm();
  const [isOver, setOver] = useState(false);
  const [hasRing, setRing] = useState(false);
  const { reading, refusal } = intake;
  const ids = { status: `${attributes.id}-status`, refusal: `${attributes.id}-refusal` };
  const isInvalid = !!refusal || !!attributes['aria-invalid'];
  const hint = !readOnly && texts.message('file_drop', {}, englishFiles);

  function offer(files: OfferedFile[]): void {
    const read = intake.offer(field, files, onChange);
    if (read) store.whenInUse((inUse) => inUse?.waitForFile(read));
  }

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    // Also where it is read-only: the browser would leave the page to show the file.
    event.preventDefault();
    event.dataTransfer.dropEffect = readOnly ? 'none' : 'copy';
    setOver(!readOnly && event.type === 'dragover');
    if (event.type === 'drop' && !readOnly) offer(droppedFiles(event.dataTransfer));
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the input inside it does the same for a keyboard
    <div style={STACK} onDragOver={onDrag} onDrop={onDrag} onDragLeave={() => setOver(false)}>
      {props.children}
      <Dropzone isOver={isOver} isInvalid={isInvalid} disabled={readOnly}>
        <span style={{ position: readOnly ? 'absolute' : 'relative', display: 'flex', ...(hasRing && FOCUS_RING) }}>
          {!readOnly && (
            <span aria-hidden ref={makeInert}>
              <components.Button variant="secondary" action={action} type="button" onClick={() => {}}>
                {texts.message(action, {}, englishFiles)}
              </components.Button>
            </span>
          )}
          <input
            {...attributes}
            type="file"
            accept={limitsOf(field).accept?.join()}
            disabled={readOnly}
            // Empty, or the browser would show "No file chosen" beside a file that is there.
            title=""
            style={{ ...COVER, cursor: 'pointer' }}
            aria-invalid={isInvalid || undefined}
            aria-describedby={[refusal && ids.refusal, ids.status, attributes['aria-describedby']]
              .filter(Boolean)
              .join(' ')}
            onFocus={({ target }) => setRing(target.matches(':focus-visible'))}
            onBlur={() => setRing(false)}
            onChange={({ target }) => {
              offer([...(target.files ?? [])].map((file) => offered(file)));
              // So that the same file can be chosen again.
              target.value = '';
            }}
          />
        </span>
        <span id={ids.status} style={STATUS}>
          <components.Text variant="detail" role="status">
            {reading === undefined
              ? props.status || hint
              : texts.message('file_reading', { name: reading }, englishFiles)}
          </components.Text>
        </span>
        {props.extra}
      </Dropzone>
      {refusal && (
        <components.Alert role="alert">
          <p id={ids.refusal}>{refusalText(refusal, field, texts)}</p>
        </components.Alert>
      )}
    </div>
  );
}
