import { type UIEvent, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { elementById } from './element-by-id.js';

/** Only this many lines of a list are in the page. */
export const MAX_SHOWN = 100;

/** The window moves when what is looked at is this close to its edge. */
const MARGIN = 10;

/** React 18 warns of a layout effect on a server. */
const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

interface Options {
  length: number;
  /** A line follows the last option. */
  hasNote: boolean;
  /** The text that the list is for, or false while it is for none. Each list is shown from its top. */
  listing: string | false;
  idAt(index: number): string;
  onEnd: (() => void) | undefined;
}

/** The part of a long list that is in the page. It follows the scrolling and the keys. */
export function useWindow({ length, hasNote, listing, idAt, onEnd }: Options) {
  const [moved, setMoved] = useState({ listing, start: 0 });
  const size = hasNote ? MAX_SHOWN - 1 : MAX_SHOWN;
  // This renders the whole list again, so it is left out while the window is at the top anyway.
  if (moved.start > 0 && moved.listing !== listing) setMoved({ listing, start: 0 });
  const start = Math.max(0, Math.min(moved.start, length - size));
  const end = Math.min(length, start + size);
  /** The list, and a line in it that must stay where it is on the screen when the window moves. */
  const scrolled = useRef<{ list: HTMLElement; index: number; top: number }>(undefined);

  const topOf = (list: HTMLElement, index: number) => {
    const line = elementById(list, idAt(index));
    return line ? line.getBoundingClientRect().top - list.getBoundingClientRect().top : undefined;
  };

  function show(index: number): void {
    if (index >= length - MARGIN) onEnd?.();
    const isNearEdge = (start > 0 && index < start + MARGIN) || index >= end - MARGIN;
    if (isNearEdge) setMoved({ listing, start: Math.max(0, index - MAX_SHOWN / 2) });
  }

  function onScroll({ currentTarget: list }: UIEvent<HTMLElement>): void {
    const [above, seen] = [list.scrollTop, list.clientHeight].map((part) => (part / list.scrollHeight) * (end - start));
    const first = start + Math.floor(above ?? 0);
    scrolled.current = { list, index: first, top: topOf(list, first) ?? 0 };
    show(first < start + MARGIN ? first : first + Math.ceil(seen ?? 0));
  }

  useBeforePaint(() => {
    scrolled.current?.list.scrollTo({ top: 0 });
    scrolled.current = undefined;
  }, [listing]);

  useBeforePaint(() => {
    if (!scrolled.current) return;
    const { list, index, top } = scrolled.current;
    list.scrollTop += (topOf(list, index) ?? top) - top;
  }, [start]);

  // A list that is too short to be scrolled would never get to its next page.
  useEffect(() => {
    if (listing !== false && length < 2 * MARGIN) onEnd?.();
  });

  return { start, end, show, onScroll };
}
