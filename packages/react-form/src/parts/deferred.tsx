import { type ComponentType, useEffect, useState } from 'react';
import type { WidgetProps } from '../widgets/widget.js';

interface Loadable<T> {
  load(): Promise<T>;
}

const RETRY_MS = 3000;

/**
 * Fetches code when it is first shown. Unlike `React.lazy`, it renders the same on a server and while hydrating,
 * and a failed fetch is tried again and takes no form down with it.
 */
export function useLoaded<T>(source: Loadable<T> | undefined): T | undefined {
  const [loaded, setLoaded] = useState<T>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isActive = true;
    const attempt = () =>
      source?.load().then(setLoaded, () => {
        if (isActive) timer = setTimeout(attempt, RETRY_MS);
      });
    attempt();
    return () => {
      isActive = false;
      clearTimeout(timer);
    };
  }, [source]);
  return source && loaded;
}

/** A widget that few forms need. Its field keeps and submits its value while the code is on its way. */
export function deferred(load: () => Promise<{ default: ComponentType<WidgetProps> }>): ComponentType<WidgetProps> {
  const source = { load };
  // biome-ignore lint/correctness/noComponentHookFactories: called once for each row of the widget table, never in a render
  return function Deferred(props) {
    const Widget = useLoaded(source)?.default;
    return Widget ? (
      <Widget {...props} />
    ) : (
      <input className="fw-input" id={props.control.id} aria-label={props.label} aria-busy disabled />
    );
  };
}
