/** `Document.parseHTML` is the one that Trusted Types allow, but not every browser has it. */
const parse = (html: string): Document =>
  (Document as { parseHTML?(html: string): Document }).parseHTML?.(html) ??
  new DOMParser().parseFromString(html, 'text/html');

/** The browser has the table of over 2,000 names. Its parser is given one entity, and nothing else of the text. */
export function characterOf(entity: string): string {
  try {
    // In an attribute, an unknown name such as `&notes;` is not read as `&not` and a rest.
    return parse(`<body title="${entity}">`).body.title;
  } catch {
    // A page that requires Trusted Types refuses `DOMParser`.
    return entity;
  }
}
