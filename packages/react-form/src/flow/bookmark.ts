import type { Bookmark, Bookmarks } from '../../../form/src/internal.js';

function read(key: string): Bookmark | undefined {
  try {
    const stored = sessionStorage.getItem(key);
    if (!stored) return undefined;
    // A tab that was opened with an earlier release holds the id alone.
    return stored.startsWith('{') ? JSON.parse(stored) : { flowId: stored };
  } catch {
    return undefined;
  }
}

function write(key: string, bookmark: Bookmark | undefined): void {
  try {
    if (bookmark) sessionStorage.setItem(key, JSON.stringify(bookmark));
    else sessionStorage.removeItem(key);
  } catch {
    // Where storage is forbidden, a reload starts afresh.
  }
}

/** Bookmarks that last as long as the tab does. */
export const tabBookmarks: Bookmarks = { read, write };
