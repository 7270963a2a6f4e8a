import type { Schema } from 'fieldwright';
import { compile } from 'fieldwright/compile';

/** For `describe.each`: a suite that takes its schemas through `engine` holds for both engines. */
export const engines: [name: string, engine: <S extends Schema>(schema: S) => S][] = [
  ['default engine', (schema) => schema],
  ['compiled', compile],
];
