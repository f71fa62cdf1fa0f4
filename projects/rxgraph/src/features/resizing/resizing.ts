import { NORMALS, sameRect } from 'rxgraph/toolkit';
import {
  type CoreLayer,
  followDrag,
  type Gesture,
  type GraphCore,
  type Handle,
  type Id,
  type Point,
} from '../../core-api';
import { addKeyCommands, feature } from '../shared/feature';
import { keyStep, snapped } from '../shared/grid';
import { hasRoomForHandles, loneSelected } from '../shared/overlay-parts';
import { type Resizable, resizableOf, resizePatch } from './size-limits';

interface ResizeHandle extends Handle {
  readonly resizable: Resizable;
  /** Which edges it moves: -1 for the left or top one, 1 for the right or bottom one, 0 for neither. */
  readonly edges: Point;
}

/** A square on each corner of the lone selected block or group, and between them its edges, which are not drawn. */
function resizeHandles(graph: GraphCore, kind: 'blocks' | 'groups', id: Id): ResizeHandle[] {
  const resizable = resizableOf(graph, kind, id);
  if (!resizable || !hasRoomForHandles(graph, resizable.rect)) return [];
  const { rect, limits } = resizable;
  // It is shown elsewhere, as in someone else's drag, and a resize would work from a place that is not seen.
  if (kind === 'blocks' && !sameRect(rect, graph.geometry.shownBlock(id))) return [];
  const hasFixedHeight = limits.minHeight === limits.maxHeight;
  const pointAt = (x: number, y: number) => ({
    x: rect.x + (rect.width * (x + 1)) / 2,
    y: rect.y + (rect.height * (y + 1)) / 2,
  });
  const handle = (x: number, y: number, at: Point, to?: Point): ResizeHandle => ({
    name: 'resize',
    owner: { kind: kind === 'blocks' ? 'block' : 'group', id },
    cursor: `${!y ? 'ew' : !x ? 'ns' : x === y ? 'nwse' : 'nesw'}-resize`,
    radius: 0,
    icon: 'm-4-4h7v7h-7z',
    at,
    to,
    resizable,
    edges: { x, y },
  });
  return [-1, 1].flatMap((side) => [
    ...[-1, 1].map((y) => handle(side, hasFixedHeight ? 0 : y, pointAt(side, y))),
    handle(side, 0, pointAt(side, -1), pointAt(side, 1)),
    ...(hasFixedHeight ? [] : [handle(0, side, pointAt(-1, side), pointAt(1, side))]),
  ]);
}

function resizeGesture(graph: GraphCore): Gesture {
  return {
    priority: -10,
    handles: () =>
      (['blocks', 'groups'] as const).flatMap((kind) =>
        loneSelected(graph, kind).flatMap((id) => resizeHandles(graph, kind, id)),
      ),
    claims: ({ handle }) => !!handle && 'resizable' in handle,
    run: ({ presses$ }) =>
      followDrag(presses$, (press) => {
        const { resizable, edges } = press.handle as ResizeHandle;
        const { kind, id } = resizable;
        const snap = (at: number) => snapped(graph, { x: at, y: 0 }).x;
        return {
          action: 'resize',
          start: () => [{ type: 'moving', ids: { [kind]: [id] } }],
          move: ({ delta }) =>
            graph[kind].has(id) ? [{ type: 'patch', patch: resizePatch(resizable, edges, delta, snap) }] : [],
        };
      }),
  };
}

function setUp(graph: GraphCore) {
  const resizeFocused = (direction: Point) => () => {
    const { target } = graph.focus;
    const resizable =
      target && target.kind !== 'connection' && resizableOf(graph, `${target.kind}s`, target.id);
    const edges = { x: Math.abs(direction.x), y: Math.abs(direction.y) };
    if (resizable)
      graph.perform(resizePatch(resizable, edges, keyStep(graph, direction)), { action: 'resize' });
  };
  return [
    graph.addGesture(resizeGesture(graph)),
    addKeyCommands(graph, {
      narrower: resizeFocused(NORMALS.left),
      wider: resizeFocused(NORMALS.right),
      shorter: resizeFocused(NORMALS.top),
      taller: resizeFocused(NORMALS.bottom),
    }),
  ];
}

/** The feature that resizes a block or a fixed group, by a corner, an edge or the keys. */
export function resizing(): CoreLayer {
  return feature(setUp);
}
