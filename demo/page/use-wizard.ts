import { flowClient } from 'fieldwright/react';
import { useState } from 'react';

export const client = flowClient('/api');

export interface Opened {
  handler: string;
  entryId?: string | undefined;
  step?: string | undefined;
}

function inAddress(usual: string): Opened {
  const query = new URLSearchParams(location.search);
  const [handler = usual, entryId, step] = ['handler', 'entry', 'step'].map((name) => query.get(name) ?? undefined);
  return { handler, entryId, step };
}

/** Which wizard is open is in the address, so that a reload comes back to it. `round` counts the openings. */
export function useWizard(usual: string) {
  const [{ opened, round }, setState] = useState(() => ({ opened: inAddress(usual), round: 0 }));
  function open({ handler, entryId, step }: Opened) {
    const query = new URLSearchParams({ handler, ...(entryId && { entry: entryId }), ...(step && { step }) });
    history.replaceState(null, '', `?${query}`);
    setState({ opened: { handler, entryId, step }, round: round + 1 });
  }
  return { opened, round, open };
}
