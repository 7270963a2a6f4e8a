// Zod has no hook into a parse, and the author's schema is not ours to change. So a copy of it runs: its twin.

export type TwinOf<Node> = (node: Node) => Node;

/** Where a twin stands. Nothing comes from a form to the far end of a pipe, so a node has another twin there. */
export interface Side<Node> {
  isInput: boolean;
  twinOf: TwinOf<Node>;
  outputTwinOf: TwinOf<Node>;
}

/** Gives the twin of any node. `build` is asked once for each node and side. */
export function twinsBy<Node extends object>(build: (node: Node, side: Side<Node>) => Node): TwinOf<Node> {
  function twinsFor(isInput: boolean): TwinOf<Node> {
    // Weak, since a lazy schema may make new nodes for each parse.
    const twins = new WeakMap<Node, Node>();
    return function twinOf(node) {
      const twin = twins.get(node) ?? build(node, { isInput, twinOf, outputTwinOf });
      twins.set(node, twin);
      return twin;
    };
  }
  const outputTwinOf = twinsFor(false);
  return twinsFor(true);
}
