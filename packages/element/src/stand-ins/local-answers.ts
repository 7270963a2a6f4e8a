/** Takes the place of what runs a page's own sources, checks and actions. Those of an element are on its server. */
export function answerLocally(): never {
  throw new TypeError('An element has no sources, checks or actions of its own.');
}
