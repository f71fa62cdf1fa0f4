import { type HierarchyNode, tree as tidyTree } from 'd3-hierarchy';
import type { Point } from 'rxgraph';
import { Orientation } from '../layered/orientation';
import { type Problem, type Route, type Solution, subtask, type Work } from '../problem';
import { type Level, routeBetween } from './branch-route';
import { containersOf } from './containers';
import { greatestByDepth, type Member, type Tree } from './hierarchies';
import { gapOf, placeForest } from './place-forest';

const OPPOSITES = { right: 'left', down: 'up', left: 'right', up: 'down' } as const;
/** The gap before a level is one part in this many of its widest fan, so that lines stay apart, up to `MAX_GAPS` usual gaps. */
const [FAN_PARTS, MAX_GAPS] = [6, 4];
const LINKS_PER_STEP = 2000;

/** Lays nodes out as tidy trees: a level for each depth, and each parent centred on its children. */
export function* tree(problem: Problem): Work<Solution> {
  const containers = containersOf(problem);
  const levels = new Array<Level>(problem.nodes.length);
  const rects = yield* subtask(
    0,
    0.8,
    placeForest(problem, containers, (one) => placeInLevels(problem, one, levels)),
  );
  const routes = problem.edges.map((): Route => ({ points: [] }));
  let done = 0;
  for (const link of containers.flatMap(({ links }) => links)) {
    routes[link.edge] = routeBetween(problem, link, rects, levels);
    if (++done % LINKS_PER_STEP === 0) yield 0.8 + (0.2 * done) / routes.length;
  }
  return { algorithm: 'tree', rects, routes };
}

/** Notes the level of each node in `levels`. */
function* placeInLevels(
  { direction, spacing, layerSpacing }: Problem,
  one: Tree,
  levels: Level[],
): Work<Point[]> {
  // The direction is that of the edges, so a root that they run to comes last.
  const orientation = new Orientation(one.converges ? OPPOSITES[direction] : direction);
  const sizeOf = ({ data }: HierarchyNode<Member>) => orientation.size(data.size);
  const labelOf = ({ data }: HierarchyNode<Member>) =>
    orientation.size(data.label ?? { width: 0, height: 0 });
  // Labels are half way to the parent, where the lines of siblings are half as far apart.
  const breadthOf = (node: HierarchyNode<Member>) =>
    Math.max(sizeOf(node).height, 2 * labelOf(node).height - spacing);
  yield 0;
  tidyTree<Member>()
    .nodeSize([1, 1])
    .separation(
      (a, b) => (breadthOf(a) + breadthOf(b)) / 2 + gapOf(spacing) * (a.parent === b.parent ? 1 : 1.5),
    )(one.nodes[0]);
  yield 0.7;

  const lengths = greatestByDepth(one, (node) => sizeOf(node).width);
  const gaps = greatestByDepth(one, (node) => {
    const fan = Math.abs((node.x as number) - (node.parent?.x ?? 0)) / FAN_PARTS;
    const usual = gapOf(layerSpacing);
    return Math.max(usual + labelOf(node).width, Math.min(fan, MAX_GAPS * usual));
  });
  const starts = [0];
  for (let depth = 1; depth < lengths.length; depth++)
    starts.push(Math.ceil(starts[depth - 1] + lengths[depth - 1] + gaps[depth]));
  const ownLevels = lengths.map((length, depth): Level => ({ depth, length, orientation }));
  return one.nodes.map((node) => {
    const { width, height } = sizeOf(node);
    levels[node.data.node] = ownLevels[node.depth];
    return orientation.toWorld({ x: starts[node.depth], y: (node.x as number) - height / 2 }, width);
  });
}
