import { useRef } from 'react';
import type { FormResult } from '../../../../flow/src/wire.js';
import { SchemaForm } from '../../schema-form.js';
import { errorsOf } from '../results.js';
import { Navigation, type StepProps } from './step.js';

export function FormStep(props: StepProps<FormResult>) {
  const { result, session, texts, formProps } = props;
  const draft = useRef<unknown>(undefined);
  // As JSON, in which a row that is still blank is null.
  const draftAsJson = () => draft.current && JSON.parse(JSON.stringify(draft.current));
  return (
    <SchemaForm
      {...formProps}
      messages={{ unknown: texts.message('unknown'), ...formProps.messages }}
      fields={result.data_schema ?? []}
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
