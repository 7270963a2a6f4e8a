import { useMemo } from 'react';
import type { FormResult } from '../../../../flow/src/internal.js';
import { errorsOf } from '../../../../form/src/internal.js';
import { withOwnMeaning } from '../../../../serialize/src/internal.js';
import { SchemaForm } from '../../schema-form.js';
import { useFormDraft } from '../use-drafts.js';
import { Review } from './review.js';
import { Navigation, type StepProps } from './step.js';

function FormNavigation(props: StepProps<FormResult>) {
  useFormDraft(props.session, props.result);
  return <Navigation {...props} />;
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
      messages={{
        unknown: texts.message('unknown'),
        ...formProps.messages,
        entry_changed: texts.fill(texts.message('entry_changed')),
      }}
      fields={fields}
      errors={errorsOf(result)}
      live={session.live()}
      submitLabel={texts.message(
        result.last_step ? 'finish' : result.last_step === false || result.revision ? 'next' : 'submit',
      )}
      layout={result.answers && <Review {...props} answers={result.answers} />}
      onSubmit={session.submit}
    >
      <FormNavigation {...props} />
    </SchemaForm>
  );
}
