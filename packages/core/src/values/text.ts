import type { TextChange } from '../engine/kinds.js';

const capitalize = (text: string): string => text.toLowerCase().replace(/^./u, (first) => first.toUpperCase());

/** The text transforms, in the order in which a descriptor's flat keys apply them. */
export const TEXT_CHANGES: Record<TextChange, (text: string) => string> = {
  strip: (text) => text.trim(),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  capitalize,
  title: (text) => text.replace(/\p{Cased}+/gu, capitalize),
};

export const isTextChange = (name: unknown): name is TextChange =>
  typeof name === 'string' && Object.hasOwn(TEXT_CHANGES, name);
