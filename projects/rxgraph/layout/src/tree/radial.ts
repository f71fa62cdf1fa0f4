import { type HierarchyNode, tree as tidyTree } from 'd3-hierarchy';
import type { Point } from 'rxgraph';
import type { Problem, Solution, Work } from '../problem';
import { containersOf } from './containers';
import { greatestByDepth, type Member, type Tree } from './hierarchies';
import { gapOf, placeForest } from './place-forest';

const TURN = 2 * Math.PI;
/** A ring moves out to keep lines off the ring before it, but to no more than this many times its least distance. */
const MAX_STEPS = 3;

/** Lays nodes out as trees with the root in the middle, and a ring for each depth. */
export function* radial(problem: Problem): Work<Solution> {
  const gap = gapOf(problem.spacing);
  const rects = yield* placeForest(problem, containersOf(problem), (tree) => placeOnRings(tree, gap));
  return { algorithm: 'radial', rects };
}

/** Each node is taken as the circle round it, so that it is clear of the others at any angle. */
function* placeOnRings(tree: Tree, gap: number): Work<Point[]> {
  const { nodes } = tree;
  const reachOf = ({ data: { size } }: HierarchyNode<Member>) =>
    (Math.hypot(size.width, size.height) + gap) / 2;
  const reaches = greatestByDepth(tree, reachOf);
  const stepTo = (depth: number) => reaches[depth - 1] + reaches[depth] + gap / 2;
  const girths = reaches.map(() => 0);
  for (const node of nodes) girths[node.depth] += 2 * reachOf(node);
  const radii = [0];
  for (let depth = 1; depth < reaches.length; depth++)
    radii.push(Math.max(radii[depth - 1] + stepTo(depth), girths[depth] / TURN));
  // Rings look best evenly spaced, so a crowded one draws those inside it outwards.
  for (let depth = radii.length - 2; depth > 0; depth--)
    radii[depth] = Math.max(radii[depth], (radii[depth + 1] * depth) / (depth + 1));
  yield 0;

  /** Half the angle that a node takes up, seen from the middle. */
  const wedgeOf = (node: HierarchyNode<Member>) => node.depth && Math.asin(reachOf(node) / radii[node.depth]);
  tidyTree<Member>()
    .nodeSize([1, 1])
    .separation((a, b) => wedgeOf(a) + wedgeOf(b))(nodes[0]);
  yield 0.7;

  let [first, last] = [0, 0];
  for (const node of nodes) {
    first = Math.min(first, (node.x as number) - wedgeOf(node));
    last = Math.max(last, (node.x as number) + wedgeOf(node));
  }
  // A tree that takes more than a turn is squeezed into one, and its rings grow by as much.
  const turns = (last - first) / TURN;
  // Spread right round, the lines of a lone branch would cross the root.
  const squeeze = (nodes[0].children?.length ?? 0) > 1 ? turns : Math.max(turns, 1);
  const angleOf = ({ x }: HierarchyNode<Member>) => (x as number) / squeeze;

  const fans = greatestByDepth(tree, (node) => Math.abs(angleOf(node) - angleOf(node.parent ?? node)));
  for (let depth = 1; depth < radii.length; depth++) {
    const [inner, step] = [radii[depth - 1], stepTo(depth)];
    // Beyond the tangent at its parent, a line does not cut into the parent's ring.
    const clear = (inner + reaches[depth - 1]) / Math.cos(Math.min(fans[depth], TURN / 5));
    const wanted = depth > 1 ? Math.min(clear, inner + MAX_STEPS * step) : 0;
    radii[depth] = Math.max(radii[depth] * Math.max(turns, 1), inner + step, wanted);
  }
  return nodes.map((node) => ({
    x: radii[node.depth] * Math.cos(angleOf(node)) - node.data.size.width / 2,
    y: radii[node.depth] * Math.sin(angleOf(node)) - node.data.size.height / 2,
  }));
}
