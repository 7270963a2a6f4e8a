// A form gives JSON, so it cannot give a Map, a function or the like.
import { type Path, SchemaError } from '../../../core/src/index.js';

/** What a node of either major of Zod asks of a form. */
export type Demand<Node> =
  | { kind: 'nothing' }
  | { kind: 'ungivable'; name: string }
  /** Each part must be given, at its step from the node's own value, or at that value itself. */
  | { kind: 'all'; parts: [node: Node, step?: string | number][] }
  /** `null` stands for itself, as the other option of `.nullable()`. */
  | { kind: 'one'; options: readonly (Node | null)[] }
  | { kind: 'keys'; shape: Readonly<Record<string, Node>>; isOptional: (node: Node) => boolean };

/** For each object or union, the keys or the indexes of the options that the form leaves out. */
export type Omissions<Node> = Map<Node, Set<string | number>>;

interface Obstacle {
  name: string;
  path: Path;
}

const under = (step: string | number | undefined, obstacle: Obstacle): Obstacle =>
  step === undefined ? obstacle : { ...obstacle, path: [step, ...obstacle.path] };

/** Finds what no form can give. Where the schema can do without it, it is left out; elsewhere it throws `SchemaError`. */
export function omissionsIn<Node>(root: Node, demandOf: (node: Node) => Demand<Node>): Omissions<Node> {
  const omissions: Omissions<Node> = new Map();
  const known = new Map<Node, Obstacle | undefined>();
  const omit = (node: Node, part: string | number) => omissions.set(node, (omissions.get(node) ?? new Set()).add(part));

  function obstacleIn(node: Node): Obstacle | undefined {
    if (!known.has(node)) {
      // A recursion that comes back to the node adds no obstacle of its own.
      known.set(node, undefined);
      known.set(node, search(node, demandOf(node)));
    }
    return known.get(node);
  }

  function search(node: Node, demand: Demand<Node>): Obstacle | undefined {
    switch (demand.kind) {
      case 'nothing':
        return undefined;
      case 'ungivable':
        return { name: demand.name, path: [] };
      case 'all':
        for (const [part, step] of demand.parts) {
          const obstacle = obstacleIn(part);
          if (obstacle) return under(step, obstacle);
        }
        return undefined;
      case 'one': {
        const obstacles = demand.options.map((option) => (option === null ? undefined : obstacleIn(option)));
        if (obstacles.every(Boolean)) return obstacles[0];
        for (const [index, obstacle] of obstacles.entries()) if (obstacle) omit(node, index);
        return undefined;
      }
      case 'keys':
        for (const [name, value] of Object.entries(demand.shape)) {
          const obstacle = obstacleIn(value);
          if (obstacle && !demand.isOptional(value)) return under(name, obstacle);
          if (obstacle) omit(node, name);
        }
        return undefined;
    }
  }

  const obstacle = obstacleIn(root);
  if (!obstacle) return omissions;
  throw new SchemaError(
    `no form can give ${obstacle.name}; ask for JSON and make it with a transform, or let the key be optional`,
    obstacle.path,
  );
}

/** The classes that have instances in parsed JSON. */
export const JSON_CLASSES: readonly string[] = ['Object', 'Array'];
