import Form from '@rjsf/core';
import { customizeValidator } from '@rjsf/validator-ajv8';
import { mount, type Outcome, submit } from './driver.js';

let outcome: Outcome | undefined;

/** Its validator knows draft 7 alone, and refuses a document for naming another, so the name is left out. */
function open({ $schema: _, ...schema }: Record<string, unknown>, value: unknown): Promise<number> {
  outcome = undefined;
  return mount(() => (
    <Form
      schema={schema}
      formData={value}
      validator={customizeValidator<unknown, typeof schema>()}
      noHtml5Validate
      onSubmit={({ formData }) => {
        outcome = { value: formData };
      }}
      onError={([first]) => {
        outcome = { problem: `${first?.stack}` };
      }}
    />
  ));
}

Object.assign(window, { open, submit: () => submit(() => outcome) });
