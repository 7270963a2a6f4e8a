import { defineLeaf } from '../engine/define.js';
import type { Params } from '../engine/node.js';
import type { Convert } from '../types/rules.js';
import { TEXT_CHANGES } from '../values/text.js';
import { stringType } from './primitives.js';

type TextTransform = Convert<string, string>;

export const defineText = (kind: string, change: (text: string) => string, params?: Params): TextTransform =>
  defineLeaf({
    kind,
    params,
    run: (value, context) => (typeof value === 'string' ? change(value) : stringType.run(value, context)),
  });

/** Removes white space from both ends. */
export const strip = (): TextTransform => defineText('strip', TEXT_CHANGES.strip);

/** Changes a string to lower case. */
export const lower = (): TextTransform => defineText('lower', TEXT_CHANGES.lower);

/** Changes a string to upper case. */
export const upper = (): TextTransform => defineText('upper', TEXT_CHANGES.upper);

/** Makes the first character upper case and the rest lower case. */
export const capitalize = (): TextTransform => defineText('capitalize', TEXT_CHANGES.capitalize);

/** Capitalizes each run of letters, as Python does: `x-ray` becomes `X-Ray`. */
export const title = (): TextTransform => defineText('title', TEXT_CHANGES.title);

/** Replaces every match, with or without the `g` flag, as Python's `re.sub` does. */
export function replace(pattern: RegExp, replacement: string): TextTransform {
  const global = new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
  const params = { pattern: global.source, flags: global.flags, replacement };
  return defineText('replace', (text) => text.replace(global, replacement), params);
}
