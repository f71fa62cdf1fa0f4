import type { CameraState, Point, Rect } from 'rxgraph';
import { clamp, intersects } from 'rxgraph/toolkit';
import { boxOf, type Label, LABEL_HEIGHT } from './label';
import { TakenRoom } from '../taken-room';

/** A label where it is on the screen in one frame. */
export interface PlacedLabel {
  readonly label: Label;
  readonly rect: Rect;
  /** For one that had to make way: where it belongs. */
  readonly origin?: Point;
}

/** Up to this many labels that must show are moved aside to make room. More would be a thicket of leader lines. */
const MAX_MOVED = 40;
/** How many rows up or down such a label may go. */
const MAX_ROWS = 20;
/** The name of a group stays at the edge of the screen while this many pixels of the group are in view, each way. */
const MIN_IN_VIEW = 120;
const EDGE = 6;

/** Puts labels on the screen with no overlap. The `wanted` ones come first, and move aside rather than go. */
export function placeLabels(
  wanted: readonly Label[],
  chosen: readonly Label[],
  camera: CameraState,
  area: Rect,
): PlacedLabel[] {
  const screen = { x: 0, y: 0, width: camera.width, height: camera.height };
  const [dx, dy] = [Math.round(camera.x), Math.round(camera.y)];
  const room = new TakenRoom();
  const placed: PlacedLabel[] = [];
  const place = (label: Label, rect: Rect, rows: number, hasLeader: boolean) => {
    for (let i = 0; i <= 2 * rows; i++) {
      const row = i & 1 ? (i + 1) / 2 : -i / 2;
      const moved = row ? { ...rect, y: rect.y + row * (LABEL_HEIGHT + 2) } : rect;
      if (!room.isFree(moved) || !intersects(moved, screen)) continue;
      room.take(moved);
      const origin = { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
      return void placed.push(row && hasLeader ? { label, rect: moved, origin } : { label, rect: moved });
    }
  };
  const rectOf = (label: Label) => {
    const { x, y, width, height } = boxOf(label, camera.scale);
    return { x: x + dx, y: y + dy, width, height };
  };
  /** Where the name of an open group goes once its corner has left the screen. */
  const atEdge = (label: Label, rect: Rect): Rect | undefined => {
    const [left, top] = [area.x + EDGE, area.y + EDGE];
    if (!label.frame || (rect.x >= left && rect.y >= top)) return undefined;
    const right = rect.x + label.frame.width * camera.scale;
    const bottom = rect.y + label.frame.height * camera.scale;
    return {
      ...rect,
      x: Math.round(clamp(left, rect.x, Math.max(right - MIN_IN_VIEW, rect.x))),
      y: Math.round(clamp(top, rect.y, Math.max(bottom - MIN_IN_VIEW, rect.y))),
    };
  };

  // One that is chosen anyway keeps its font, so that hovering over it moves nothing.
  const isSame = (a: Label, b: Label) => a.id === b.id && a.kind === b.kind;
  const first = wanted.map((label) => chosen.find((other) => isSame(label, other)) ?? label);
  for (const label of first) {
    const rect = atEdge(label, rectOf(label)) ?? rectOf(label);
    if (intersects(rect, screen)) place(label, rect, first.length > MAX_MOVED ? 1 : MAX_ROWS, !label.frame);
  }
  const done = new Set(first);
  for (const label of chosen) {
    if (done.has(label)) continue;
    const rect = rectOf(label);
    const held = atEdge(label, rect);
    place(label, held ?? rect, held && intersects(held, screen) ? 3 : 0, false);
  }
  return placed;
}
