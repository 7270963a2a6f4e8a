import type { ElementType, ReactNode } from 'react';
import type { CheckboxProps, InputProps, RadiosProps, SelectProps } from './controls.js';

const affix = (part: ReactNode) => (typeof part === 'string' ? <span className="fw-affix">{part}</span> : part);

/** It must have no hooks, since a text field calls it. */
export function DefaultInput({ attributes, multiline, prefix, suffix, isCode }: InputProps) {
  const className = isCode ? 'fw-input fw-code' : 'fw-input';
  const Box: ElementType = multiline ? 'textarea' : 'input';
  // A spread that comes first is a plain copy. After another key it takes eight times as long.
  const input = <Box {...attributes} className={className} />;
  if (!prefix && !suffix) return input;
  return (
    <div className="fw-adorned">
      {affix(prefix)}
      {input}
      {affix(suffix)}
    </div>
  );
}

export const DefaultSelect = ({ attributes, options, blank, onChange, ...state }: SelectProps) => (
  <select {...attributes} {...state} className="fw-input" onChange={(event) => onChange(event.target.value)}>
    {blank !== undefined && <option value="">{blank}</option>}
    {options.map(([value, label]) => (
      <option key={value} value={value}>
        {label}
      </option>
    ))}
  </select>
);

export function DefaultCheckbox({ attributes, label, onChange, ...state }: CheckboxProps) {
  const box = <input {...attributes} {...state} type="checkbox" onChange={(event) => onChange(event.target.checked)} />;
  if (label === undefined) return box;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the box is inside it
    <label className="fw-choice">
      {box}
      {label}
    </label>
  );
}

export const DefaultRadios = ({ options, value: chosen, onChange, ...shared }: RadiosProps) =>
  options.map(([value, label]) => (
    <label className="fw-choice" key={value}>
      <input {...shared} type="radio" value={value} checked={value === chosen} onChange={() => onChange(value)} />
      {label}
    </label>
  ));
