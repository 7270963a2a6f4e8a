// Which fields a layout draws by name, so that they are not drawn a second time with the rest.
import { createSignal, type Keys, notify, type Signal } from '../../../form/src/internal.js';

export interface Placement extends Signal {
  /** The path of each `<FormField>` in the page. */
  mounted: string[];
  /** Those that have been rendered, until the first is in the page. On a server, this is all that is known. */
  rendered: Set<string> | undefined;
}

export const pathKey = (keys: Keys): string => JSON.stringify(keys.map(String));

const placements = new WeakMap<object, Placement>();

export function placementOf(form: object): Placement {
  const placement = placements.get(form) ?? { ...createSignal(), mounted: [], rendered: new Set() };
  placements.set(form, placement);
  return placement;
}

/** Gives the function that takes it back. */
export function place(placement: Placement, key: string): () => void {
  placement.rendered = undefined;
  placement.mounted.push(key);
  notify(placement);
  return () => {
    placement.mounted.splice(placement.mounted.indexOf(key), 1);
    notify(placement);
  };
}
