/** The TypeScript blocks of a Markdown text, in order. */
export const codeBlocks = (markdown: string): { language: string; code: string }[] =>
  [...markdown.matchAll(/^```(tsx?)\n([\s\S]*?)^```$/gm)].map(([, language = '', code = '']) => ({ language, code }));
