import type { Chain } from './chain.js';
import type { ShownResult } from './results.js';

/** Where this tab is in a flow, for a reload. */
export interface Bookmark {
  flowId: string;
  /** The `flowId` prop, which `next_flow` may since have led away from. */
  givenId?: string | undefined;
  chain?: Chain | undefined;
  /** The step itself, where fetching it would run it again. */
  step?: ShownResult | undefined;
}

export function readBookmark(key: string): Bookmark | undefined {
  try {
    const stored = sessionStorage.getItem(key);
    if (!stored) return undefined;
    // A tab that was opened with an earlier release holds the id alone.
    return stored.startsWith('{') ? JSON.parse(stored) : { flowId: stored };
  } catch {
    return undefined;
  }
}

export function writeBookmark(key: string, bookmark: Bookmark | undefined): void {
  try {
    if (bookmark) sessionStorage.setItem(key, JSON.stringify(bookmark));
    else sessionStorage.removeItem(key);
  } catch {
    // Where storage is forbidden, a reload starts afresh.
  }
}
