import type { Widget } from 'fieldwright/react';

const COLORS = { Ember: '#ff7a3d', Honey: '#ffc94d', Moss: '#5fbf77', Lagoon: '#3db5d9', Dusk: '#8a7dff' };

/** The widget for the type that the light scene's custom serializer gives. */
export const Swatch: Widget = ({ value, onChange, control }) => (
  <div className="swatches">
    {Object.entries(COLORS).map(([name, color]) => (
      <input
        key={name}
        type="radio"
        name={control.id}
        aria-label={name}
        title={name}
        style={{ background: color }}
        checked={value === color}
        onChange={() => onChange(color)}
      />
    ))}
  </div>
);
Swatch.layout = 'group';
