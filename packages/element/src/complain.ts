/** Tells the page's author, in the console, of something that the person in front of the page cannot mend. */
export const complain = (element: Element, problem: string): void =>
  console.error(`<${element.localName}>: ${problem}`);
