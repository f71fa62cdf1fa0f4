import type { Point, Rect, Size } from 'rxgraph';
import { unionAll } from 'rxgraph/toolkit';
import { pack } from '../pack';
import { type Problem, subtask, type Work } from '../problem';
import type { Container } from './containers';
import { type Tree, treesOf } from './hierarchies';

/** Gives the top left corner of each node of a tree, in the tree's order and about any origin. */
export type PlaceTree = (tree: Tree) => Work<Point[]>;

/** At least 2, so that rounding positions to whole units cannot make neighbours touch. */
export const gapOf = (spacing: number) => Math.max(spacing, 2);

/** Places each tree and packs them. A group is laid out first, and is then one large node among its neighbours. */
export function* placeForest(
  problem: Problem,
  containers: readonly Container[],
  placeTree: PlaceTree,
): Work<Rect[]> {
  const { nodes, spacing } = problem;
  const sizes: Size[] = nodes.map(({ width, height }) => ({ width, height }));
  const offsets = new Array<Point>(nodes.length);
  let done = 0;
  // Each node counts twice: when it is put in a tree, and when it is placed.
  const share = <Result>(count: number, work: Work<Result>) =>
    subtask(done / nodes.length / 2, (done += count) / nodes.length / 2, work);

  for (const container of containers) {
    const trees = yield* share(container.members.length, treesOf(problem, container, sizes));
    const bounds: Rect[] = [];
    for (const tree of trees) {
      const corners = yield* share(tree.nodes.length, placeTree(tree));
      const boxes = tree.nodes.map(({ data: { node, size } }, i) => {
        const { x, y } = (offsets[node] = { x: Math.round(corners[i].x), y: Math.round(corners[i].y) });
        return { x, y, width: Math.ceil(size.width), height: Math.ceil(size.height) };
      });
      bounds.push(unionAll(boxes) as Rect);
    }

    const { corners, size } = pack(bounds, Math.ceil(1.5 * gapOf(spacing)));
    const { top = 0, right = 0, bottom = 0, left = 0 } = nodes[container.owner]?.padding ?? {};
    trees.forEach((tree, i) => {
      const [dx, dy] = [corners[i].x - bounds[i].x + left, corners[i].y - bounds[i].y + top];
      for (const { data } of tree.nodes)
        offsets[data.node] = { x: offsets[data.node].x + dx, y: offsets[data.node].y + dy };
    });
    if (container.owner >= 0)
      sizes[container.owner] = { width: size.width + left + right, height: size.height + top + bottom };
  }

  const rects: Rect[] = [];
  nodes.forEach(({ parent }, node) => {
    const { x, y } = parent < 0 ? { x: 0, y: 0 } : rects[parent];
    const { width, height } = sizes[node];
    rects.push({ x: Math.round(x + offsets[node].x), y: Math.round(y + offsets[node].y), width, height });
  });
  return rects;
}
