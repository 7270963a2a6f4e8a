import type { Hints } from '../json-schema/from/shape/shaper.js';
import type { Json } from './reading.js';

const KEYWORD = 'x-default-factory';

/** The defaults that are made anew for each form. JSON cannot hold a function, so a keyword holds its index. */
export class Factories {
  readonly #factories: (() => unknown)[] = [];

  keywordFor(factory: (() => unknown) | undefined): Json {
    return factory ? { [KEYWORD]: this.#factories.push(factory) - 1 } : {};
  }

  /** None where there is no factory, since hints keep equal shapes from being shared. */
  hints(): Hints | undefined {
    if (!this.#factories.length) return undefined;
    return (keywords) => ({ default: this.#factories[Number(keywords[KEYWORD])] });
  }
}
