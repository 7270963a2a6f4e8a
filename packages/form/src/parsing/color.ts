/** `[red, green, blue]` as `#rrggbb`. */
export const hexOf = (value: unknown): string | undefined =>
  Array.isArray(value) ? `#${value.map((part) => Number(part).toString(16).padStart(2, '0')).join('')}` : undefined;

export const readHex = (text: string): number[] | undefined =>
  /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i
    .exec(text.trim())
    ?.slice(1)
    .map((part) => Number.parseInt(part, 16));
