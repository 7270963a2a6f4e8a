import { type ComponentType, createContext, useCallback, useContext, useSyncExternalStore } from 'react';
import type { FieldState } from '../store/field.js';
import type { FormStore } from '../store/form-store.js';
import type { Texts } from '../texts/texts.js';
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

/** Renders again whenever this one piece of the store changes. */
export function useVersion(source: Pick<FieldState, 'version' | 'listener'>): void {
  const subscribe = useCallback(
    (listener: () => void) => {
      source.listener = listener;
      return () => {
        if (source.listener === listener) source.listener = undefined;
      };
    },
    [source],
  );
  const version = () => source.version;
  useSyncExternalStore(subscribe, version, version);
}
