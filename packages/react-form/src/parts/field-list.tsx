import { type CSSProperties, useContext } from 'react';
import { type FieldState, isRest } from '../../../form/src/internal.js';
import { PlacedContext, useForm } from './context.js';
import { FieldView } from './field-view.js';

/** The styles of rows are inline, so that they hold in any design system and without the stylesheet. */
const IN_ROWS: CSSProperties = { display: 'flex', flexFlow: 'row wrap', columnGap: '1rem' };

/** The fields of a section, but for those that a layout draws elsewhere. */
export function FieldList({ section }: { section: FieldState }) {
  const { texts, components } = useForm();
  const isPlaced = useContext(PlacedContext);
  const fields = isPlaced ? section.children.filter((field) => !isPlaced(field)) : section.children;
  if (!fields.length) return null;
  const isInRows = fields.some(({ descriptor }) => descriptor.width);
  return (
    <components.Fields style={isInRows ? IN_ROWS : undefined}>
      {fields.map((field) => (
        <FieldView
          key={field.id}
          state={field}
          label={isRest(field) ? texts.message('other_keys') : undefined}
          isInRows={isInRows}
        />
      ))}
    </components.Fields>
  );
}
