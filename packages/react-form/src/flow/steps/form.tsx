import { useMemo, useRef } from 'react';
import type { FormResult } from '../../../../flow/src/internal.js';
import { errorsOf } from '../../../../form/src/internal.js';
import { withOwnMeaning } from '../../../../serialize/src/internal.js';
import { SchemaForm } from '../../schema-form.js';
import { Navigation, type StepProps } from './step.js';

export function FormStep(props: StepProps<FormResult>) {
  const { result, session, texts, formProps } = props;
  const { data_schema, revision } = result;
  const fields = useMemo(
    () => (revision === undefined ? data_schema : withOwnMeaning(data_schema)) ?? [],
    [data_schema, revision],
  );
  const draft = useRef<unknown>(undefined);
  // As JSON, in which a row that is still blank is null.
  const draftAsJson = () => draft.current && JSON.parse(JSON.stringify(draft.current));
  return (
    <SchemaForm
      {...formProps}
      messages={{ unknown: texts.message('unknown'), ...formProps.messages }}
      fields={fields}
      errors={errorsOf(result)}
      submitLabel={texts.message(
        result.last_step ? 'finish' : result.last_step === false || result.revision ? 'next' : 'submit',
      )}
      onChange={(input) => {
        draft.current = input ?? null;
      }}
      onSubmit={session.submit}
    >
      <Navigation {...props} draft={draftAsJson} />
    </SchemaForm>
  );
}
