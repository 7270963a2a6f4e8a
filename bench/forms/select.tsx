import * as v from 'fieldwright';
import { SchemaForm } from 'fieldwright/react';
import { enter, namesOf } from './contest.js';

enter(
  (size, onSubmit) => <SchemaForm schema={v.schema({ pick: v.oneOf(namesOf(size)) })} onSubmit={onSubmit} />,
  (count) => `field_${count}`,
);
