import { useEffect, useLayoutEffect, useState } from 'react';
import type { FormResult } from '../../../flow/src/internal.js';
import { restoreUnread, type Session, subscribe, unsentIn } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';

/** Saves the draft without waiting for a pause when the page is hidden or left, or the wizard is taken away. */
export function useDraftOnLeaving({ drafts }: Session): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('visibilitychange', () => document.hidden && drafts.flush(), { signal });
    window.addEventListener('pagehide', drafts.flush, { signal });
    return () => {
      listening.abort();
      drafts.flush();
    };
  }, [drafts]);
}

/** Ties the form around it to the flow's drafts. */
export function useFormDraft({ drafts }: Session, result: FormResult): void {
  const { store } = useForm();
  const [unread] = useState(result.draft?.unread ?? []);
  // A plain effect runs after the form is on show, and would miss what is typed before that.
  useLayoutEffect(
    () => subscribe(store.values, () => store.root.hasEdits && drafts.note(unsentIn(store))),
    [drafts, store],
  );
  useEffect(() => void restoreUnread(store, unread), [store, unread]);
}
