import { useMemo } from 'react';
import type { FormResult } from '../../../../flow/src/internal.js';
import { errorsOf, stepFields, stepMessages, submitKeyOf } from '../../../../form/src/internal.js';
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
  const fields = useMemo(() => stepFields({ data_schema, revision }), [data_schema, revision]);
  return (
    <SchemaForm
      {...formProps}
      messages={stepMessages(texts, formProps.messages)}
      fields={fields}
      errors={errorsOf(result)}
      live={session.live()}
      submitLabel={texts.message(submitKeyOf(result))}
      layout={result.answers && <Review {...props} answers={result.answers} />}
      onSubmit={session.submit}
    >
      <FormNavigation {...props} />
    </SchemaForm>
  );
}
