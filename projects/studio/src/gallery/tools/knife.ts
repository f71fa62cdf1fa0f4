import { followDrag, type Gesture, type GraphCore, type Id, type Point } from 'rxgraph';

/** In screen pixels. */
const BLADE_WIDTH = 4;
const style = 'stroke: #e5484d; stroke-width: 2; stroke-linecap: round';

/** Alt-drag from the background to cut each connection that the stroke crosses. */
export function knife(graph: GraphCore): Gesture {
  return {
    claims: ({ altKey, target }) => altKey && !target && !graph.settings.readonly,
    run: ({ presses$ }) =>
      followDrag(presses$, (press) => {
        const points = [press.world];
        const cut = new Set<Id>();
        return {
          action: 'delete',
          *move({ world }) {
            for (const id of crossed(graph, points[points.length - 1], world))
              cut.add(id);
            points.push(world);
            yield {
              type: 'overlay',
              shapes: [{ name: 'knife', style, path: { shape: 'line', points } }],
              faded: [...cut],
            };
          },
          *drop() {
            if (cut.size)
              yield { type: 'patch', patch: { connections: { remove: [...cut] } } };
          },
        };
      }),
  };
}

/** Tests small squares along the way, since a quick pointer jumps over lines. */
function crossed({ geometry, camera }: GraphCore, from: Point, to: Point): Id[] {
  const size = BLADE_WIDTH / camera.state.scale;
  const steps = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / size) || 1;
  return Array.from({ length: steps + 1 }, (_, i) =>
    geometry.connectionsIn({
      x: from.x + ((to.x - from.x) * i) / steps - size / 2,
      y: from.y + ((to.y - from.y) * i) / steps - size / 2,
      width: size,
      height: size,
    }),
  ).flat();
}
