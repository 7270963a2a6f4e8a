import { useMemo } from 'react';
import type { FormResult } from '../../../../flow/src/internal.js';
import { errorsOf, read } from '../../../../form/src/internal.js';
import { withOwnMeaning } from '../../../../serialize/src/internal.js';
import { useForm } from '../../parts/context.js';
import { SchemaForm } from '../../schema-form.js';
import { Navigation, type StepProps } from './step.js';

/** Back takes what was typed along, as JSON, in which a row that is still blank is null. */
function FormNavigation(props: StepProps) {
  const { store } = useForm();
  const draft = () => (store.root.hasEdits ? JSON.parse(JSON.stringify(read(store.root).value ?? null)) : undefined);
  return <Navigation {...props} draft={draft} />;
}

export function FormStep(props: StepProps<FormResult>) {
  const { result, session, texts, formProps } = props;
  const { data_schema, revision } = result;
  const fields = useMemo(
    () => (revision === undefined ? data_schema : withOwnMeaning(data_schema)) ?? [],
    [data_schema, revision],
  );
  return (
    <SchemaForm
      {...formProps}
      messages={{ unknown: texts.message('unknown'), ...formProps.messages }}
      fields={fields}
      errors={errorsOf(result)}
      live={session.live()}
      submitLabel={texts.message(
        result.last_step ? 'finish' : result.last_step === false || result.revision ? 'next' : 'submit',
      )}
      onSubmit={session.submit}
    >
      <FormNavigation {...props} />
    </SchemaForm>
  );
}
