/** A code span or block, which is left alone, or a tag. */
const TOKEN = /(`+)[^`][\s\S]*?\1|<(\/?)([a-z][a-z\d]*)((?:\s[^<>]*)?)\/?>/gi;
const INLINE = /<(a|b|strong|i|em|code|tt)(\s[^<>]*)?>((?:(?!<\1[\s>])[\s\S]){0,2000}?)<\/\1\s*>|(`+)[^`][\s\S]*?\4/gi;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' };

/** What a tag that stands between lines becomes, by its name with the slash of a closing one. */
const BREAKS = new Map([
  ['br', '  \n'],
  ['/br', '  \n'],
  ['p', '\n\n'],
  ['/p', '\n\n'],
  ['ul', '\n'],
  ['/ul', '\n\n'],
  ['li', '\n- '],
  ['/li', ''],
]);

const decode = (text: string) => text.replace(/&(lt|gt|quot|#39|amp);/g, (_, name: string) => `${ENTITIES[name]}`);

function link(attributes: string, text: string): string | undefined {
  const [, , href] = /\shref\s*=\s*(["']?)\s*(https?:\/\/[^\s"'<>\\]+)\s*\1/i.exec(attributes) ?? [];
  return href && `[${text.replace(/[[\]]/g, '\\$&') || href}](<${decode(href)}>)`;
}

function code(text: string): string {
  const bare = decode(text).trim();
  if (bare.includes('\n')) return `\n\n~~~~\n${bare}\n~~~~\n\n`;
  return bare.includes('`') ? `\`\` ${bare} \`\`` : `\`${bare}\``;
}

function inlineMarkdown(text: string): string {
  return text.replace(INLINE, (whole, tag: string | undefined, attributes = '', inner = '') => {
    const name = tag?.toLowerCase();
    if (name === undefined) return whole;
    if (name === 'code' || name === 'tt') return inner.trim() ? code(inner) : '';
    // Markdown's marks must touch their text.
    const [, before = '', core = '', after = ''] = /^(\s*)([\s\S]*\S)?(\s*)$/.exec(inlineMarkdown(inner)) ?? [];
    const mark = name === 'b' || name === 'strong' ? '**' : '*';
    const marked = name === 'a' ? link(attributes, core) : core && mark + core + mark;
    return marked === undefined ? whole : before + marked + after;
  });
}

/** Markdown sees no mark between a letter and punctuation, as in `**Note:**Restart`, unless the letter is an entity. */
const LETTER_AT_MARK =
  /(?<=[\p{P}\p{S}]<\/(?:b|strong|i|em)>)[\p{L}\p{N}]|[\p{L}\p{N}](?=<(?:b|strong|i|em)>[\p{P}\p{S}])/giu;

/** Most long descriptions have a `<` only in their code samples, and these tell so at a fraction of the cost. */
const KNOWN_TAG = /<\/?(?:a|b|strong|i|em|code|tt|br|p|ul|li)[\s/>]/i;
const MARK_TAG = /<\/?(?:b|strong|i|em)>/i;

/** Turns the simple HTML in a description into Markdown. Any other tag stays in it as text. */
export function markdownOf(description: string): string {
  if (!description.includes('<') || !KNOWN_TAG.test(description)) return description;
  const spaced = MARK_TAG.test(description)
    ? description.replace(LETTER_AT_MARK, (letter) => `&#${letter.codePointAt(0)};`)
    : description;
  const converted = inlineMarkdown(spaced).replace(
    TOKEN,
    (whole, _, slash: string | undefined, tag: string | undefined) =>
      BREAKS.get(`${slash}${tag}`.toLowerCase()) ?? whole,
  );
  if (converted === description) return description;
  // A line that starts with a tag would make its whole paragraph raw text, with the Markdown in it.
  return converted.replace(/^([^\S\r\n]*)<(?=\/?[a-z][a-z\d]*[\s>])/gim, '$1\\<').trim();
}
