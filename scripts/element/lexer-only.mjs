const WANTED = ['Lexer', 'Tokenizer'];

/**
 * Cuts marked off after its lexer. What follows writes HTML, which we never do, and no bundler drops it, since marked
 * makes an instance of it on import.
 * @type {import('vite').Plugin}
 */
export const lexerOnly = {
  name: 'lexer-only',
  transform(code, id) {
    if (!id.includes('/node_modules/marked/')) return null;
    const { body } = this.parse(code);
    const textOf = (/** @type {{ start: number, end: number }} */ node) => code.slice(node.start, node.end);
    const exports = body
      .flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []))
      .filter(({ exported }) => WANTED.includes(textOf(exported)));
    const declarations = body
      .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
      .filter(({ id: name }) => exports.some(({ local }) => textOf(local) === textOf(name)));
    if (declarations.length < WANTED.length) this.error(`marked no longer declares ${WANTED.join(' and ')} as it did.`);
    const end = Math.max(...declarations.map((declaration) => declaration.end));
    return `${code.slice(0, end)};\nexport { ${exports.map(textOf).join(', ')} };`;
  },
};
