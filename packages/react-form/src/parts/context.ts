import { type ComponentType, createContext, useContext, useEffect, useReducer } from 'react';
import type { FieldState, FormStore, Texts } from '../../../form/src/internal.js';
import type { Widgets } from '../widgets/widget.js';
import type { FrameProps } from './frame.js';

export interface FormContextValue {
  store: FormStore;
  texts: Texts;
  widgets: Widgets;
  Frame: ComponentType<FrameProps>;
  /** Runs an action once no pointer is down. */
  afterPointer(action: () => void): void;
}

export const FormContext = /* @__PURE__ */ createContext<FormContextValue | undefined>(undefined);

export const useForm = (): FormContextValue => useContext(FormContext) as FormContextValue;

const increment = (count: number) => count + 1;

/** Renders again whenever this one piece of the store changes. It costs less to mount than useSyncExternalStore. */
export function useVersion(source: Pick<FieldState, 'version' | 'listener'>): void {
  const [, render] = useReducer(increment, 0);
  const rendered = source.version;
  useEffect(() => {
    source.listener = render;
    if (source.version !== rendered) render();
    return () => {
      if (source.listener === render) source.listener = undefined;
    };
  }, [source, rendered]);
}
