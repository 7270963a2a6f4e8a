import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { enter, namesOf } from './contest.js';

enter((size, onSubmit) => (
  <Form
    schema={{ type: 'object', properties: Object.fromEntries(namesOf(size).map((name) => [name, { type: 'string' }])) }}
    validator={validator}
    onSubmit={({ formData }) => onSubmit(formData)}
  />
));
