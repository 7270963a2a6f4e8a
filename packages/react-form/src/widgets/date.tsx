import { useEffect, useRef } from 'react';
import { inputTypeOf, isoTextOf } from '../../../form/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { useForm, useVersion } from '../parts/context.js';
import { Pending } from '../parts/deferred.js';
import { useIsServerMade } from '../parts/use-is-server-made.js';
import type { LeafProps, Widget } from './widget.js';

/** A date or a time. Its parser is fetched when it is first shown; a server draws a real control without that. */
export const DateBox: Widget<LeafProps> = (props) => {
  const { field, value, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const { store } = useForm();
  const isServerMade = useIsServerMade();
  const early = useRef<HTMLInputElement>(undefined);
  useVersion(store.status);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it takes over once, from the props that were drawn early
  useEffect(() => store.whenInUse((inUse) => inUse?.adoptDate(early.current, props)), [store]);
  if (store.inUse) return <store.inUse.DateInput {...props} early={early.current} />;
  if (!isServerMade) return <Pending {...props} />;
  const text = isoTextOf(value);
  const ref = (element: HTMLElement | null) => {
    early.current ??= element as HTMLInputElement;
  };
  const type = text === undefined ? 'text' : inputTypeOf(field.format);
  return <Input attributes={{ ...control, ref, type, readOnly, defaultValue: text ?? `${value}` }} />;
};

DateBox.isBox = true;
