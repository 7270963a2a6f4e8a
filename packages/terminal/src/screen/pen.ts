// Turns texts into lines for the screen. Every text that is shown passes through here, and is made safe.
import { styleText } from 'node:util';
import { safeLine, safeText } from '../safe-text.js';
import { type Canvas, surfaceOf } from './canvas.js';
import type { Clack } from './clack.js';

export type Style = Parameters<typeof styleText>[0];

export type Pen = ReturnType<typeof createPen>;

/** The guide line or a symbol, and two spaces. */
const GUTTER = 3;

const INDENT = /^ *(?:(?:[•>]|\d+\.) )?/;

export function createPen(clack: Clack, canvas: Canvas) {
  // The last column is left free, since some terminals go to the next row on writing in it.
  const width = () => canvas.size().columns - GUTTER - 1;

  /** Breaks a line as @clack/prompts does, which knows how wide each character is. */
  function broken(line: string, columns: number): string[] {
    const output = surfaceOf(() => ({ columns: Math.max(columns, 4), rows: Number.POSITIVE_INFINITY }));
    return clack.limitOptions({ options: [line], cursor: 0, style: (same) => same, output });
  }

  function hanging(line: string, columns: number): string[] {
    const [start = ''] = INDENT.exec(line) ?? [];
    const indent = start.length < columns / 2 ? start : '';
    const parts = broken(line.slice(indent.length), columns - indent.length).map((part) => part.trim());
    const [first = '', ...rest] = parts.filter(Boolean);
    return [indent + first, ...rest.map((part) => ' '.repeat(indent.length) + part)];
  }

  /** A text as lines that fit beside the guide line, with `margin` columns to spare. */
  const wrap = (text: string, style?: Style, margin = 0): string[] =>
    safeText(text)
      .split('\n')
      .flatMap((line) => hanging(line, width() - margin))
      .map((line) => (style && line ? styleText(style, line) : line));

  const guided = (lines: readonly string[], color: Style = 'gray'): string[] =>
    lines.map((line) => `${styleText(color, clack.S_BAR)}  ${line}`.trimEnd());

  return {
    width,
    broken,
    wrap,
    guided,

    /** A text in one line, cut off where it is longer. */
    fit(text: string, margin = 0): string {
      const line = safeLine(text.slice(0, width() * 8));
      if (broken(line, width() - margin).length === 1) return line;
      // Spaces that do not break, so that it is cut at the edge and not at a word.
      const [start = ''] = broken(line.replaceAll(' ', '\u00a0'), width() - margin - 1);
      return `${start.replaceAll('\u00a0', ' ').trimEnd()}…`;
    },

    /** A label and its value: in one line, or else the value below. */
    pair(label: string, value: string, depth: number): string[] {
      const indent = Math.min(depth, Math.floor(width() / 3));
      const [name, text] = [safeLine(label) + (value ? ':' : ''), safeLine(value)];
      const lines =
        broken(`${name} ${text}`, width() - indent).length === 1
          ? [`${styleText('dim', name)} ${text}`]
          : [
              ...wrap(name, 'dim', indent),
              ...(text ? wrap(text, undefined, indent + 2) : []).map((line) => `  ${line}`),
            ];
      return lines.map((line) => ' '.repeat(indent) + line);
    },

    /** A gap, then lines of which the first has a symbol. */
    block: (symbol: string, [first = '', ...rest]: readonly string[], color?: Style): string[] => [
      ...guided(['']),
      `${symbol}  ${first}`,
      ...guided(rest, color),
    ],
  };
}
