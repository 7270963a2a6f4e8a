import { defineLeaf, type Identity } from '../engine/define.js';
import type { TextChange } from '../engine/kinds.js';
import type { Convert } from '../types/rules.js';
import { TEXT_CHANGES } from '../values/text.js';
import { stringType } from './primitives.js';

type TextTransform = Convert<string, string>;

const defineText = (identity: Identity<TextChange | 'replace'>, change: (text: string) => string): TextTransform =>
  defineLeaf({
    ...identity,
    run: (value, context) => (typeof value === 'string' ? change(value) : stringType.run(value, context)),
  });

export const textChange = (kind: TextChange): TextTransform => defineText({ kind }, TEXT_CHANGES[kind]);

/** Removes white space from both ends. */
export const strip = (): TextTransform => textChange('strip');

/** Changes a string to lower case. */
export const lower = (): TextTransform => textChange('lower');

/** Changes a string to upper case. */
export const upper = (): TextTransform => textChange('upper');

/** Makes the first character upper case and the rest lower case. */
export const capitalize = (): TextTransform => textChange('capitalize');

/** Capitalizes each run of letters, as Python does: `x-ray` becomes `X-Ray`. */
export const title = (): TextTransform => textChange('title');

/** Replaces every match, with or without the `g` flag, as Python's `re.sub` does. */
export function replace(pattern: RegExp, replacement: string): TextTransform {
  const global = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
  const params = { pattern: global.source, flags: global.flags, replacement };
  return defineText({ kind: 'replace', params }, (text) => text.replace(global, replacement));
}
