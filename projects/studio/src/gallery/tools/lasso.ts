import { followDrag, type Gesture, type GraphCore, type Point } from 'rxgraph';

const style = 'fill: currentColor; fill-opacity: 0.1; stroke-dasharray: 4 3';

/** Alt-drag on the background to select the blocks whose middles are in the loop. */
export function lasso({ geometry, blocks, selection }: GraphCore): Gesture {
  return {
    claims: ({ altKey, target }) => altKey && (!target || target.kind === 'group'),
    run: ({ presses$ }) =>
      followDrag(presses$, (press) => {
        const loop = [press.world];
        return {
          *move({ world }) {
            loop.push(world);
            const points = [...loop, press.world];
            yield {
              type: 'overlay',
              shapes: [{ name: 'lasso', style, path: { shape: 'line', points } }],
            };
          },
          drop({ shiftKey }) {
            const inside = geometry.blocksIn(boundsOf(loop)).filter((id) => {
              const { x = 0, y = 0, width = 0, height = 0 } = blocks.get(id) ?? {};
              return encloses(loop, { x: x + width / 2, y: y + height / 2 });
            });
            selection.select({ blocks: inside }, shiftKey ? 'append' : 'replace');
          },
        };
      }),
  };
}

function boundsOf(points: readonly Point[]) {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** A point is inside if a ray from it crosses the outline an odd number of times. */
function encloses(loop: readonly Point[], { x, y }: Point): boolean {
  const crossed = loop.filter((a, i) => {
    const b = loop[(i + 1) % loop.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossed.length % 2 === 1;
}
