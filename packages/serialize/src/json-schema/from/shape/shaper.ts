import type { Definition, MarkerOptions, Path } from '../../../../../core/src/index.js';
import { bind, defineComposite, fail } from '../../../../../core/src/internal.js';
import type { Document, Part } from '../document/document.js';

/** Gives marker options for a property, from its subschema and the path of its value. */
export type Hints = (node: Readonly<Record<string, unknown>>, path: Path) => MarkerOptions | null | undefined | false;

/** Gives the test of a branch, from its subschema, where another library knows more of it than the document. */
export type Judges = (node: Readonly<Record<string, unknown>>) => ((value: unknown) => boolean) | undefined;

export interface ShapeOptions {
  judgeOf?: Judges | undefined;
  hints?: Hints | undefined;
  /** An object drops the keys that it does not name, unless it says `additionalProperties`. So Zod has it. */
  stripsByDefault?: boolean | undefined;
}

/** Where the making of a shape stands. */
export interface Shaper extends ShapeOptions {
  readonly document: Document;
  readonly path: Path;
  /** How many times this value is shaped, for the branches of the choices that stand beside each other in it. */
  readonly mixes: number;
  /** The document is too large to be written out, so its repeated shapes are described once. */
  readonly isSharing: boolean;
  /** The value is a part of a secret. */
  readonly isInSecret: boolean;
  /** The shape of the value that all of the subschemas hold for. What is inside a secret is one without being told. */
  shapeOf(parts: readonly (Part | undefined)[], path: Path, isSecret?: boolean): Definition;
  /** The same text for subschemas that say the same. */
  keyOf(parts: readonly (Part | undefined)[]): string;
}

/** A branch that is described by a definition, and judged by a test. A form asks that to tell which branch to open. */
export const judged = (definition: Definition, holds: (value: unknown) => boolean): Definition =>
  defineComposite('schema', {}, (scope) => ({
    children: [bind(definition, scope)],
    run: (value, context) => (holds(value) ? value : fail(context, 'invalid', {}, 'does not fit this branch')),
  }));
