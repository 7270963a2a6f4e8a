import type { DraftMark } from '../wizard/drafts.js';
import type { Chain } from './chain.js';
import type { ShownResult } from './results.js';

/** Where a person is in a flow, for when they come back. */
export interface Bookmark {
  flowId: string;
  /** The `flowId` prop, which `next_flow` may since have led away from. */
  givenId?: string | undefined;
  chain?: Chain | undefined;
  /** The step itself, where fetching it would run it again. */
  step?: ShownResult | undefined;
  draft?: DraftMark | undefined;
}

/** Where a renderer keeps bookmarks. Writing `undefined` removes one. */
export interface Bookmarks {
  read(key: string): Bookmark | undefined;
  write(key: string, bookmark: Bookmark | undefined): void;
}
