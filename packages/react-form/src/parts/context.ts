import {
  type ComponentType,
  createContext,
  type ReactNode,
  type RefObject,
  useContext,
  useEffect,
  useReducer,
} from 'react';
import { type FieldState, type FormStore, type Signal, subscribe, type Texts } from '../../../form/src/internal.js';
import type { ReactLive } from '../live/parts.js';
import type { FormComponents } from '../look/components.js';
import type { FrameProps } from '../look/frame-props.js';
import type { Widget, Widgets } from '../widgets/widget.js';
import type { ReactInUse } from './in-use-parts.js';

export type Store = FormStore<ReactInUse> & { live?: ReactLive };

export interface FormContextValue {
  store: Store;
  texts: Texts;
  widgets: Widgets;
  /** A program's widget for `expandable`. It is not in the table, since our section draws it, around its fields. */
  Expandable: Widget | undefined;
  Frame: ComponentType<FrameProps>;
  components: FormComponents;
  /** The elements that no component draws have our classes. */
  hasOwnLook: boolean;
  readOnly: boolean;
  element: RefObject<HTMLFormElement | null>;
}

export const FormContext = /* @__PURE__ */ createContext<FormContextValue | undefined>(undefined);

/** The `layout` prop, apart from the rest since it is new in each render. */
export const LayoutContext = /* @__PURE__ */ createContext<ReactNode>(undefined);

/** Tells which fields a layout draws somewhere else than in their section. */
export const PlacedContext = /* @__PURE__ */ createContext<((field: FieldState) => boolean) | undefined>(undefined);

export const useForm = (): FormContextValue => useContext(FormContext) as FormContextValue;

const increment = (count: number) => count + 1;

/** Renders again whenever this one piece of the store changes. It costs less to mount than useSyncExternalStore. */
export function useVersion(signal: Signal): void {
  const [, render] = useReducer(increment, 0);
  const rendered = signal.version;
  // biome-ignore lint/correctness/useExhaustiveDependencies: only a change before the subscription can be missed
  useEffect(() => {
    if (signal.version !== rendered) render();
    return subscribe(signal, render);
  }, [signal]);
}
