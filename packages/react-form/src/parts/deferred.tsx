import { type ComponentType, useEffect, useState } from 'react';
import { DefaultInput } from '../look/default-controls.js';
import type { LeafProps, Widget } from '../widgets/widget.js';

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
export function deferred(
  load: () => Promise<{ default: ComponentType<LeafProps> }>,
  traits?: Pick<Widget, 'layout' | 'isBox'>,
): Widget<LeafProps> {
  const source = { load };
  return Object.assign((props: LeafProps) => {
    const Loaded = useLoaded(source)?.default;
    if (Loaded) return <Loaded {...props} />;
    const Input = props.controls?.Input ?? DefaultInput;
    return (
      <Input attributes={{ id: props.control.id, 'aria-label': props.label, 'aria-busy': true, disabled: true }} />
    );
  }, traits);
}
