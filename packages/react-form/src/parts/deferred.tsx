import type { ComponentType } from 'react';
import { DefaultInput } from '../look/default-controls.js';
import type { BuiltInProps, LeafProps, Widget } from '../widgets/widget.js';
import { useLoaded } from './use-loaded.js';

const source = { load: () => import('../rare.js') };

type Rare = Awaited<ReturnType<typeof source.load>>;

/** What few forms draw, once it is needed and has been fetched. */
export const useRare = (isNeeded: boolean): Rare | undefined => useLoaded(isNeeded ? source : undefined);

/** Stands in for a control whose code is on its way. */
export function Pending({ label, control, controls }: LeafProps) {
  const Input = controls?.Input ?? DefaultInput;
  return <Input attributes={{ id: control.id, 'aria-label': label, 'aria-busy': true, disabled: true }} />;
}

/** A widget that few forms need. Its field keeps and submits its value while the code is on its way. */
export function deferred<Props extends LeafProps = LeafProps>(
  pick: (rare: Rare) => ComponentType<Props>,
  traits?: Pick<Widget<BuiltInProps>, 'layout' | 'isBox' | 'ownsFrame'>,
) {
  return Object.assign((props: Props) => {
    const rare = useRare(true);
    const Loaded = rare && pick(rare);
    return Loaded ? <Loaded {...props} /> : <Pending {...props} />;
  }, traits);
}
