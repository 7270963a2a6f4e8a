/** A text as a search sees it: without case, accents and the spaces around it. */
export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
