const capitalize = (text: string): string => text.toLowerCase().replace(/^./u, (first) => first.toUpperCase());

/** The text transforms, in the order in which a descriptor's flat keys apply them. */
export const TEXT_CHANGES = {
  strip: (text: string): string => text.trim(),
  lower: (text: string): string => text.toLowerCase(),
  upper: (text: string): string => text.toUpperCase(),
  capitalize,
  title: (text: string): string => text.replace(/\p{Cased}+/gu, capitalize),
};

export type TextChange = keyof typeof TEXT_CHANGES;
