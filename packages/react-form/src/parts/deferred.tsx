import type { ComponentType } from 'react';
import { DefaultInput } from '../look/default-controls.js';
import type { BuiltInProps, LeafProps, Widget } from '../widgets/widget.js';
import { useIsServerMade } from './use-is-server-made.js';
import { useLoaded } from './use-loaded.js';

type Rare = typeof import('../rare.js');

const loadRare = () => import('../rare.js');
let fetched: Rare | undefined;

/** What few forms draw, once it is needed and has been fetched. While hydrating, it must seem missing at first. */
export function useRare(isNeeded: boolean): Rare | undefined {
  const atHand = useIsServerMade() ? undefined : fetched;
  const loaded = useLoaded(isNeeded && !atHand ? loadRare : undefined);
  fetched ??= loaded;
  return atHand ?? loaded;
}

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
