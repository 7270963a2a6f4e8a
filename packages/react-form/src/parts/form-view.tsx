import { type FormEvent, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { createTexts, type FormErrors, listErrors, type TextOptions } from '../../../form/src/internal.js';
import { defaultComponents } from '../look/default-components.js';
import { DefaultFrame } from '../look/default-frame.js';
import { type AppearanceProps, withOverrides } from '../look/kit.js';
import { builtInWidgets } from '../widgets/table.js';
import type { Widgets } from '../widgets/widget.js';
import { FormContext, type FormContextValue, LayoutContext, type Store } from './context.js';
import { type BodyProps, FormBody } from './form-body.js';
import { rereadInputs } from './reread-inputs.js';
import { useIsServerMade } from './use-is-server-made.js';
import { useStable } from './use-store.js';

/** The code of a key that an IME takes. Safari gives no other sign of the Enter that ends a composition. */
const COMPOSING = 229;

export interface ViewProps extends TextOptions, AppearanceProps, BodyProps {
  /** Of the `<form>`, for a button elsewhere in the page: `<button form={id}>`. */
  id?: string | undefined;
  /** Errors to show, such as those of a page that a server rendered. */
  errors?: FormErrors | null | undefined;
  /** Shows every value, and lets none be changed. */
  readOnly?: boolean | undefined;
}

/** Handles an event in the browser's place, unless it has only bubbled up from a form in a portal. */
const own = (handle: () => unknown) => (event: FormEvent) => {
  if (event.target !== event.currentTarget) return;
  event.preventDefault();
  handle();
};

/** The `<form>` of a store. */
export function FormView(props: ViewProps & { store: Store; fields?: unknown }): ReactNode {
  const { store, frame: Frame = DefaultFrame, readOnly = false } = props;
  const { widgets, components, strings, step, placeholders, locale, messages } = props;
  const settings = useStable({ widgets, components, strings, step, placeholders, locale, messages });
  const element = useRef<HTMLFormElement>(null);
  const context = useMemo((): FormContextValue => {
    // The containers take props that are not public.
    const table = { ...builtInWidgets, ...settings.widgets, expandable: builtInWidgets.expandable };
    return {
      store,
      texts: createTexts(settings),
      widgets: table as Record<string, unknown> as Widgets,
      Expandable: settings.widgets?.expandable,
      Frame,
      components: withOverrides(defaultComponents, settings.components),
      hasOwnLook: !settings.components?.Root,
      readOnly,
      element,
    };
  }, [store, settings, Frame, readOnly]);

  const isServerMade = useIsServerMade();
  useEffect(() => {
    const reread = () => element.current && rereadInputs(element.current);
    store.status.beforeSubmit = reread;
    if (!isServerMade) return;
    reread();
    store.whenInUse((inUse) => inUse?.rereadChoices(element.current));
  }, [store, isServerMade]);

  // New descriptors may replace the fields that the errors were shown at.
  const given = useStable({ errors: props.errors, fields: props.errors && props.fields });
  const hasHadErrors = useRef(false);
  useEffect(() => {
    hasHadErrors.current ||= !!given.errors;
    if (hasHadErrors.current) store.show(listErrors(given.errors));
  }, [store, given]);

  return (
    <FormContext.Provider value={context}>
      <LayoutContext.Provider value={props.layout}>
        {/* POST, so that a submit before hydration puts no password in the address. */}
        <form
          ref={element}
          id={props.id}
          className={[context.hasOwnLook && 'fw-form', props.className].filter(Boolean).join(' ') || undefined}
          method="post"
          noValidate
          onSubmit={own(store.submit)}
          onFocus={store.prepare}
          onReset={own(() => store.whenInUse((inUse) => inUse?.reset()))}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            if (event.keyCode === COMPOSING) event.preventDefault();
            else store.whenInUse((inUse) => inUse?.onEnter(event, element.current));
          }}
        >
          <FormBody {...props} />
        </form>
      </LayoutContext.Provider>
    </FormContext.Provider>
  );
}
