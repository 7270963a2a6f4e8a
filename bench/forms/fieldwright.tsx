import * as v from 'fieldwright';
import { SchemaForm } from 'fieldwright/react';
import { enter, namesOf } from './contest.js';

enter((size, onSubmit) => (
  <SchemaForm schema={v.schema(Object.fromEntries(namesOf(size).map((name) => [name, String])))} onSubmit={onSubmit} />
));
