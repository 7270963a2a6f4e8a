const ENTITY = /(&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]*);)/i;

/** These need no parser, so they are also read on a page that allows none. */
const COMMON: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00a0',
};

/** The browser has the table of over 2,000 names. Its parser is given one entity, and nothing else of the text. */
function characterOf(entity: string): string {
  try {
    // In an attribute, an unknown name such as `&notes;` is not read as `&not` and a rest.
    return new DOMParser().parseFromString(`<body title="${entity}">`, 'text/html').body.title;
  } catch {
    // A page that requires Trusted Types refuses the parser.
    return entity;
  }
}

/** Decodes entities and gives the text between them to `fill`, so that neither reads what the other has made. */
export const decodeEntities = (text: string, fill: (between: string) => string): string =>
  text
    .split(ENTITY)
    .map((part) => (ENTITY.test(part) ? (COMMON[part] ?? characterOf(part)) : fill(part)))
    .join('');
