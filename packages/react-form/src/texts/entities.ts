/** The browser has the table of over 2,000 names. Its parser is given one entity, and nothing else of the text. */
export function characterOf(entity: string): string {
  try {
    // In an attribute, an unknown name such as `&notes;` is not read as `&not` and a rest.
    return new DOMParser().parseFromString(`<body title="${entity}">`, 'text/html').body.title;
  } catch {
    // A page that requires Trusted Types refuses the parser.
    return entity;
  }
}
