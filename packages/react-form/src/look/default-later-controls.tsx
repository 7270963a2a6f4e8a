// The controls of the widgets that are fetched when first shown.
import type { ComboboxProps, DropzoneProps, SliderProps, SwatchProps } from './controls.js';

export const DefaultSlider = ({ attributes, onChange, children, ...range }: SliderProps) => (
  <div className="fw-slider">
    <input {...attributes} {...range} type="range" onChange={(event) => onChange(event.target.valueAsNumber)} />
    {children}
  </div>
);

export const DefaultSwatch = ({ attributes, children }: SwatchProps) => (
  <div className="fw-color">
    <input {...attributes} />
    {children}
  </div>
);

export const DefaultCombobox = ({ children, listbox, options, chips }: ComboboxProps) => (
  <div className="fw-search">
    {children}
    <div {...listbox}>
      {options.map(({ key, label, attributes }) => (
        <div key={key} {...attributes}>
          {label}
        </div>
      ))}
    </div>
    {chips.length > 0 && (
      <ul className="fw-chips">
        {chips.map(({ key, label, remove }) => (
          <li key={key}>
            {label}
            {remove}
          </li>
        ))}
      </ul>
    )}
  </div>
);

export const DefaultDropzone = ({ children, isOver, isInvalid, disabled }: DropzoneProps) => (
  <div className="fw-dropzone" data-state={disabled ? 'disabled' : isOver ? 'over' : isInvalid ? 'invalid' : undefined}>
    {children}
  </div>
);
