export type Key = 'Enter' | 'Tab' | 'ArrowRight';

export interface Point {
  x: number;
  y: number;
}

/** One tab of a running browser. Its clicks and keys come from outside the page, as a user's do. */
export interface Driver {
  visit(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  /** Sets the size of the page, without the browser's own bars. */
  resize(size: { width: number; height: number }): Promise<unknown>;
  /** The awaited value of an expression in the page. It must be JSON. */
  evaluate(expression: string): Promise<unknown>;
  click(point: Point): Promise<unknown>;
  type(text: string): Promise<unknown>;
  press(key: Key): Promise<unknown>;
  /** A PNG of what is in view. */
  screenshot(): Promise<Uint8Array>;
  /** Ends the browser and all that was started for it. */
  close(): Promise<unknown>;
}

export const notInstalled = (name: string): Error =>
  new Error(`No ${name} found. Run \`npm run test:browsers\`, which installs it or says how to.`);
