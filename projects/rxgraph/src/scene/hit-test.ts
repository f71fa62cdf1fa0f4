import {
  clamp,
  containsPoint,
  distance,
  distanceToLine,
  type Point,
  squareAround,
  withoutUndefined,
} from 'rxgraph/toolkit';
import { portReachOf } from '../drawing/ports';
import { ANCHOR_RADIUS } from '../geometry/anchors';
import { chordsIn } from '../geometry/chords';
import { outlineOf } from '../geometry/outline';
import type { Drawing, Part } from '../model/drawing';
import type { Block, Target } from '../model/entities';
import { labelledIn } from './connection-labels';
import type { Scene } from './scene';

export interface HitOptions {
  /** By how much, in world units, the point may miss a connection or an anchor. */
  readonly tolerance: number;
  /** Whether anchors and labels count. Where they are not drawn they must not catch the pointer. */
  readonly details: boolean;
}

/** What is at a point, topmost first: blocks under their anchors, then connections, then groups. */
export function* hitTest(scene: Scene, point: Point, options: HitOptions): Generator<Target> {
  yield* hitBlocks(scene, point, options);
  yield* hitConnections(scene, point, options);
  yield* hitGroups(scene, point, options);
}

function* hitBlocks(scene: Scene, point: Point, { tolerance, details }: HitOptions): Generator<Target> {
  // Zoomed out, the full tolerance would leave little of a block that is not an anchor.
  const reach = details ? clamp(tolerance, ANCHOR_RADIUS + 2, 4 * ANCHOR_RADIUS) : 0;
  const { blocks } = scene.indexes();
  const settings = scene.settings();
  const slots = blocks.search(
    squareAround(point, details ? 4 * ANCHOR_RADIUS + scene.index.maxima.overhang : 0),
  );
  for (const slot of scene.view.stacking.sort(scene.folds.shown('blocks', slots)).reverse()) {
    const block = scene.places.blockAt(slot);
    let nearest: Target | undefined;
    let nearestDistance = Infinity;
    for (const anchor of (details && block.anchors) || []) {
      const away = distance(scene.anchorOf(block, anchor.id) as Point, point);
      if (away > nearestDistance || away > Math.max(reach, portReachOf(block, anchor, settings))) continue;
      nearest = { kind: 'anchor', id: anchor.id, blockId: block.id };
      nearestDistance = away;
    }
    if (nearest) yield nearest;
    if (!isOnBlock(scene, block, point)) continue;
    const part =
      details && partAt(scene.drawings.customOf(slot), { x: point.x - block.x, y: point.y - block.y });
    yield { kind: 'block', id: block.id, ...(part && { part }) };
  }
}

/** Whether a point of the world is inside a block's outline. */
export function isOnBlock(scene: Scene, block: Block, point: Point): boolean {
  return (
    containsPoint(block, point) &&
    outlineOf(block, scene.settings())?.contains({ x: point.x - block.x, y: point.y - block.y }) !== false
  );
}

function partAt(drawing: Drawing | undefined, point: Point): Part | undefined {
  const area = drawing?.parts?.findLast((part) => containsPoint(part, point));
  return area && withoutUndefined({ name: area.name, index: area.index });
}

/** Nearest first, which is what tells apart lines that run within the tolerance of each other. */
function* hitConnections(scene: Scene, point: Point, { tolerance, details }: HitOptions): Generator<Target> {
  const { connections, endLabels } = scene.indexes();
  const table = scene.store.connections;
  const distances = new Map<number, number>();
  for (const slot of details ? labelledIn(scene.indexes(), squareAround(point, 0)) : [])
    distances.set(slot, tolerance);
  const reach = squareAround(point, tolerance + scene.index.maxima.lineWidth / 2);
  for (const slot of connections.search(reach)) {
    const path = connections.longPathOf(slot) ?? scene.router.pathOf(slot);
    if (!path) continue;
    let away = Infinity;
    chordsIn(path, Math.max(tolerance / 20, 0.05), reach, (x0, y0, x1, y1) => {
      away = Math.min(
        away,
        distanceToLine(
          [
            { x: x0, y: y0 },
            { x: x1, y: y1 },
          ],
          point,
        ),
      );
    });
    if (away <= tolerance + (table.at(slot).style?.width ?? 0) / 2) distances.set(slot, away);
  }
  const hits = [...distances].sort(([a, toA], [b, toB]) => toA - toB || table.order[b] - table.order[a]);
  for (const [slot] of hits) {
    if (scene.folds.hides('connections', slot)) continue;
    const name = ['sourceLabel', 'targetLabel'].find((_, end) => {
      const room = details && endLabels.get(2 * slot + end);
      return room && containsPoint(room, point);
    });
    yield { kind: 'connection', id: table.at(slot).id, ...(name && { part: { name } }) };
  }
}

function* hitGroups(scene: Scene, point: Point, { details }: HitOptions): Generator<Target> {
  const { groups, groupNames } = scene.indexes();
  const at = squareAround(point, 0);
  const slots = new Set([...groups.search(at), ...(details ? groupNames.search(at) : [])]);
  for (const slot of scene.nesting.sortGroups(scene.folds.shown('groups', [...slots])).reverse()) {
    yield { kind: 'group', id: scene.store.groups.at(slot).id };
  }
}
