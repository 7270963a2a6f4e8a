import {
  type ComponentType,
  type FormEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useMemo,
  useRef,
} from 'react';
import type { Schema } from '../../core/src/index.js';
import type { FormErrors } from '../../form/src/internal.js';
import { createTexts, listErrors, type TextOptions } from '../../form/src/internal.js';
import type { Descriptor, Field, SerializeOptions } from '../../serialize/src/index.js';
import { FormContext, useForm, useVersion } from './parts/context.js';
import { useLoaded } from './parts/deferred.js';
import { FieldView } from './parts/field-view.js';
import { focusWhenReady } from './parts/focus.js';
import { DefaultFrame, type FrameProps } from './parts/frame.js';
import { rereadInputs } from './parts/reread-inputs.js';
import { useAfterPointer } from './parts/use-after-pointer.js';
import { useIsServerMade } from './parts/use-is-server-made.js';
import { useStable, useStore } from './parts/use-store.js';
import { Paragraphs } from './texts/description.js';
import { builtInWidgets } from './widgets/table.js';
import type { Widgets } from './widgets/widget.js';

export interface AppearanceProps {
  /** Adds to the widget table, or overrides its rows. */
  widgets?: Widgets | undefined;
  /** Replaces the label, help and error around every control. */
  frame?: ComponentType<FrameProps> | undefined;
  className?: string | undefined;
}

interface CommonProps extends TextOptions, AppearanceProps {
  /** Prefills the form once, ahead of suggested values and defaults. */
  initialValues?: unknown;
  /** Errors to show, such as those of a page that a server rendered. */
  errors?: FormErrors | null | undefined;
  submitLabel?: string | undefined;
  /** Shown beside the submit button. */
  children?: ReactNode;
  /** Gets the untransformed input after each change, valid or not. */
  onChange?(input: Record<string, unknown>): void;
}

interface FromSchema<T> extends CommonProps, Pick<SerializeOptions, 'customSerializer'> {
  schema: Schema<T>;
  fields?: never;
  /** Gets the schema's output. It may be async, and may return errors, `{ errors }` or a failed `Response`. */
  onSubmit(data: T): unknown;
}

interface FromFields extends CommonProps {
  fields: readonly Field[] | Descriptor;
  schema?: never;
  /** Gets the untransformed input. It may be async, and may return errors, `{ errors }` or a failed `Response`. */
  onSubmit(input: Record<string, unknown>): unknown;
}

export type SchemaFormProps<T = unknown> = FromSchema<T> | FromFields;

const filter = { load: () => import('./parts/filter.js') };

/** The fields, the errors that have none, and the buttons. It also moves the focus when a submit is refused. */
function Body({ submitLabel, children }: Pick<CommonProps, 'submitLabel' | 'children'>) {
  const { store, texts } = useForm();
  const { status } = store;
  const root = store.root();
  const button = useRef<HTMLButtonElement>(null);
  useVersion(status);
  const { refusals, isBusy } = status;
  const Filter = useLoaded(root.model.isLarge ? filter : undefined)?.default;
  useEffect(() => {
    return refusals ? focusWhenReady(button.current?.form?.querySelector('[data-invalid]')) : undefined;
  }, [refusals]);

  const lines = [...(root.error ? [root.error] : []), ...status.errors].map((error) =>
    store.errorText(error, root, texts),
  );
  const written = texts.ofStep('submit');
  return (
    <>
      {root.model.isLarge && (Filter ? <Filter /> : <div className="fw-filter" />)}
      <FieldView key={root.descriptor.schema ? '' : root.id} state={root} />
      {lines.length > 0 && (
        <div className="fw-alert" role="alert" tabIndex={-1} data-invalid="">
          {[...new Set(lines)].map((line) => (
            <p key={line}>{line}</p>
          ))}
        </div>
      )}
      <div className="fw-actions">
        <button
          ref={button}
          type="submit"
          className="fw-button fw-primary"
          aria-disabled={isBusy || undefined}
          // A quick answer may be back before the second click of a double click.
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          {written ? texts.fill(written) : (submitLabel ?? texts.message('submit'))}
        </button>
        {children}
      </div>
    </>
  );
}

/** Safari ends a composition before the keydown of its Enter, and marks that only by this key code. */
const COMPOSING = 229;

function ignoreComposingEnter(event: KeyboardEvent) {
  const isComposing = event.nativeEvent.isComposing || event.keyCode === COMPOSING;
  if (isComposing && event.key === 'Enter' && event.target instanceof HTMLInputElement) event.preventDefault();
}

/** A form for a schema, or for descriptors from any backend. */
export function SchemaForm<T>(props: FromSchema<T>): ReactNode;
export function SchemaForm(props: FromFields): ReactNode;
export function SchemaForm<T>(props: SchemaFormProps<T>): ReactNode;
export function SchemaForm<T>(props: SchemaFormProps<T>): ReactNode {
  const { strings, step, placeholders, locale, messages, frame: Frame = DefaultFrame, className = '' } = props;
  const widgets = useStable<Widgets>({ ...builtInWidgets, ...props.widgets });
  const textOptions = useStable({ strings, step, placeholders, locale, messages });
  // New descriptors may replace the fields that the errors were shown at.
  const given = useStable({ errors: props.errors, fields: props.errors && props.fields });
  const store = useStore(props, props.widgets);
  const afterPointer = useAfterPointer();
  const context = useMemo(
    () => ({ store, texts: createTexts(textOptions), widgets, Frame, afterPointer }),
    [store, textOptions, widgets, Frame, afterPointer],
  );

  const form = useRef<HTMLFormElement>(null);
  const isServerMade = useIsServerMade();
  useEffect(() => {
    if (isServerMade) rereadInputs(form.current as Element);
  }, [isServerMade]);
  useEffect(() => void store.show(listErrors(given.errors)), [store, given]);

  const submit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    rereadInputs(event.currentTarget);
    store.submit();
  };

  return (
    <FormContext.Provider value={context}>
      {/* POST, so that a submit before hydration puts no password in the address. */}
      <form
        ref={form}
        className={`fw-form ${className}`.trim()}
        method="post"
        noValidate
        onSubmit={submit}
        onFocus={store.prepare}
        onKeyDown={ignoreComposingEnter}
      >
        <Paragraphs text={context.texts.ofStep('description')} texts={context.texts} />
        <Body submitLabel={props.submitLabel}>{props.children}</Body>
      </form>
    </FormContext.Provider>
  );
}
