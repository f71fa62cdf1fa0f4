import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import type { Point, Size } from 'rxgraph';
import { Orientation } from '../layered/orientation';
import type { Problem, Work } from '../problem';
import type { Container } from './containers';
import { spanningForest } from './spanning-forest';

/** A node of the problem, in its tree. */
export interface Member {
  readonly node: number;
  readonly size: Size;
  /** Of the edge from its parent: the label, and the port that it has there, in the space of the flow. */
  readonly label?: Size;
  readonly port?: Point;
}

export interface Tree {
  /** The root first, and each node after its parent. */
  readonly nodes: readonly HierarchyNode<Member>[];
  /** Whether its edges run towards the root. */
  readonly converges: boolean;
}

const NODES_PER_STEP = 2000;

/** The trees that span a container, with children in the order of their parent's ports, or else of the edges. */
export function* treesOf(
  { nodes, edges, direction }: Problem,
  { members, links }: Container,
  sizes: readonly Size[],
): Work<Tree[]> {
  const orientation = new Orientation(direction);
  const indexes = new Map(members.map((node, i) => [node, i]));
  const tails = links.map(({ source }) => indexes.get(source) as number);
  const heads = links.map(({ target }) => indexes.get(target) as number);
  yield 0;
  const { trees, parentArcs } = spanningForest({ nodeCount: members.length, tails, heads });

  const memberOf = (node: number, arc: number): Member => {
    if (arc < 0) return { node, size: sizes[node] };
    const link = links[arc];
    const edge = edges[link.edge];
    const [parent, end, port] =
      link.target === node
        ? [link.source, edge.source, edge.sourcePort]
        : [link.target, edge.target, edge.targetPort];
    const { width, height } = sizes[parent];
    const own = end === parent && port !== undefined ? nodes[parent].ports?.[port] : undefined;
    const at = orientation.toFlow(own ?? { x: width / 2, y: height / 2 });
    return { node, size: sizes[node], label: edge.label, port: at };
  };

  // Linked one by one: given a whole tree, `hierarchy` works out heights in a time that is quadratic in its depth.
  const made = new Array<HierarchyNode<Member>>(members.length);
  let done = 0;
  for (const tree of trees) {
    for (const index of tree.nodes) {
      const arc = parentArcs[index];
      const child = (made[index] = hierarchy(memberOf(members[index], arc)));
      if (++done % NODES_PER_STEP === 0) yield done / members.length;
      if (arc < 0) continue;
      const parent = made[tails[arc] + heads[arc] - index];
      Object.assign(child, { parent, depth: parent.depth + 1 });
      (parent.children ??= []).push(child);
    }
  }
  for (const { children } of made) children?.sort(byPort);
  return trees.map((tree) => ({ nodes: tree.nodes.map((index) => made[index]), converges: tree.converges }));
}

function byPort(a: HierarchyNode<Member>, b: HierarchyNode<Member>): number {
  const [one, other] = [a.data.port as Point, b.data.port as Point];
  return one.y - other.y || Math.abs(one.x) - Math.abs(other.x);
}

/** By depth, the greatest `measure` of a node there, and at least 0. */
export function greatestByDepth({ nodes }: Tree, measure: (node: HierarchyNode<Member>) => number): number[] {
  const greatest: number[] = [];
  for (const node of nodes) greatest[node.depth] = Math.max(greatest[node.depth] ?? 0, measure(node));
  return greatest;
}
