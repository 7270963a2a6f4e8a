import type { ReactNode } from 'react';
import { humanize } from '../../../form/src/internal.js';
import { Paragraphs } from '../texts/description.js';
import { useForm, useVersion } from './context.js';
import { useRare } from './deferred.js';
import { ErrorLines } from './error-lines.js';
import { FieldView } from './field-view.js';

export interface BodyProps {
  /** Draws the fields in a program's own markup, with `<FormField>` and `<RemainingFields>`. */
  layout?: ReactNode;
  /** Replaces the submit button and `children`. `null` leaves the form without either. */
  footer?: ReactNode;
  submitLabel?: string | undefined;
  /** Shown beside the submit button. */
  children?: ReactNode;
}

/** A form's description, its fields, the errors that have none, and its buttons. */
export function FormBody({ layout, footer, submitLabel, children }: BodyProps) {
  const { store, texts, components } = useForm();
  const { Root, Actions, Button } = components;
  const { status, root, inUse } = store;
  useVersion(status);
  const hasFilter = root.model.isLarge && layout === undefined;
  const Filter = useRare(hasFilter)?.Filter;
  const written = texts.ofStep('submit');
  const plainErrors = () =>
    status.errors.map(({ path, code, message }) =>
      [
        ...path.map((key) => humanize(`${key}`)),
        message || texts.message(code === 'submit_failed' ? code : 'invalid'),
      ].join(': '),
    );
  return (
    <Root>
      <Paragraphs text={texts.ofStep('description')} texts={texts} components={components} />
      {hasFilter &&
        (Filter ? <Filter id={`${root.id}-filter`} /> : <components.Filter status="">{null}</components.Filter>)}
      {layout === undefined ? <FieldView key={root.descriptor.schema ? '' : root.id} state={root} /> : layout}
      {store.live && <store.live.Buttons />}
      {inUse ? <inUse.FormErrors /> : <ErrorLines lines={plainErrors()} />}
      {footer === undefined ? (
        <Actions>
          <Button
            variant="primary"
            action="submit"
            type="submit"
            aria-disabled={status.isBusy || undefined}
            // A quick answer may be back before the second click of a double click.
            onClick={(event) => event.detail > 1 && event.preventDefault()}
          >
            {written ? texts.fill(written) : (submitLabel ?? texts.message('submit'))}
          </Button>
          {children}
        </Actions>
      ) : (
        footer
      )}
    </Root>
  );
}
