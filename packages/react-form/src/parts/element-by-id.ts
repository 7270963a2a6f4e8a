/** Looks in the tree that an element is in, which may be a shadow root or another window's document. */
export const elementById = (near: Node | null | undefined, id: string): HTMLElement | null | undefined =>
  (near?.getRootNode() as Partial<Document> | undefined)?.getElementById?.(id);
