import { between, colourOr, distance, type Path, pathDataOf, type Point } from 'rxgraph/toolkit';
import type { DrawingItem, GroupItem, PathItem } from '../model/drawing';
import type { Connection } from '../model/entities';
import type { Settings } from '../model/settings';
import { connectionStyleOf } from '../model/style-rules';
import { dashLengths, type DrawState } from './draw-state';
import { markerAt } from './markers';

/** In world units. */
export const LINE_WIDTH = 1.5;
const BEND_RADIUS = 8;
/** The opacity of the solid line that animated dashes move along. */
const TRACK_OPACITY = 0.3;

/** A marker in its place. */
export interface PlacedMarker {
  readonly transform: NonNullable<GroupItem['transform']>;
  readonly item: PathItem;
}

/** How a connection's line is drawn, in world units. Its points stay numbers, so that a canvas can cut a long one short. */
export interface ConnectionDrawing {
  readonly path: Path;
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly opacity: number;
  /** The line itself, with an opacity under that of the whole. */
  readonly line: { readonly dash: readonly number[] | undefined; readonly opacity: number };
  /** The dashes that move over the line of an animated connection. */
  readonly movingDash: readonly number[] | undefined;
  readonly markers: readonly PlacedMarker[];
}

/** What a connection's drawing takes from the graph round it. */
export interface ConnectionSurroundings {
  readonly settings: Pick<Settings, 'markers'>;
  /** How far the ports at the source and the target reach out. */
  readonly reaches: readonly [number, number];
  /** Adds hops to a line of straight pieces. */
  readonly withJumps?: (points: readonly Point[]) => Point[];
}

/** Without `surroundings` it is a bare line, as seen from afar. */
export function connectionDrawing(
  connection: Connection,
  path: Path,
  { theme, scale, selected }: DrawState,
  surroundings?: ConnectionSurroundings,
): ConnectionDrawing {
  const style = connectionStyleOf(connection);
  const { width = LINE_WIDTH, opacity = 1 } = style;
  const stroke = selected ? theme.accent : colourOr(style.stroke, theme.connection);
  const strokeWidth = Math.max(width, 1 / scale) + (selected ? 1 / scale : 0);
  const markers: PlacedMarker[] = [];
  let { points } = path;

  for (const end of surroundings ? (['source', 'target'] as const) : []) {
    const { settings, reaches } = surroundings as ConnectionSurroundings;
    const marker = markerAt(end, style, settings);
    const inward = marker && (end === 'source' ? points : points.toReversed());
    const behind = inward?.find((point) => distance(point, inward[0]) > 0.01);
    if (!marker || !inward || !behind) continue;
    const [tip, length] = [inward[0], distance(behind, inward[0])];
    // Markers are designed for the default width, and never shrink below half their size on screen.
    const size = Math.max((6 + 2 * width) / 9, 0.5 / scale);
    const gap = reaches[end === 'source' ? 0 : 1] - 0.5;
    const { x, y } = between(tip, behind, gap / length);
    const [cos, sin] = [((tip.x - behind.x) / length) * size, ((tip.y - behind.y) / length) * size];
    const paint = marker.filled ? { fill: stroke } : { stroke, strokeWidth: strokeWidth / size };
    markers.push({
      transform: [cos, sin, -sin, cos, x, y],
      item: { type: 'path', path: marker.path, lineJoin: 'round', ...paint },
    });
    if (!marker.inset) continue;
    const cut = gap + marker.inset * size;
    // A handle may be passed, and goes along. A corner may not.
    const stop = between(tip, behind, path.shape === 'line' ? Math.min(cut / length, 1) : cut / length);
    const shortened = inward.map((point, i) =>
      i === 0 || (i === 1 && path.shape === 'curve' && distance(point, tip) < cut) ? stop : point,
    );
    points = end === 'source' ? shortened : shortened.reverse();
  }
  if (path.shape === 'line') {
    points = withRoundBends(points);
    points = surroundings?.withJumps?.(points) ?? points;
  }

  const isAnimated = !!surroundings && style.animated;
  const dash = dashLengths(
    style.dash ?? (connection.dashed ? 'dashed' : 'solid'),
    Math.max(width, 0.75 / scale),
  );
  return {
    path: { shape: path.shape, points },
    stroke,
    strokeWidth,
    opacity: selected ? 1 : opacity,
    line: isAnimated ? { dash: undefined, opacity: TRACK_OPACITY } : { dash, opacity: 1 },
    movingDash: isAnimated ? (dash ?? dashLengths('dashed', Math.max(width, 1 / scale))) : undefined,
    markers,
  };
}

/** The same, as items. Moving dashes stand still. */
export function connectionItems({
  path,
  stroke,
  strokeWidth,
  opacity,
  line,
  movingDash,
  markers,
}: ConnectionDrawing): DrawingItem[] {
  const base = { type: 'path', path: pathDataOf(path), stroke, strokeWidth, lineJoin: 'round' } as const;
  const items: DrawingItem[] = [
    { ...base, ...line },
    ...(movingDash ? [{ ...base, dash: movingDash }] : []),
    ...markers.map(({ transform, item }) => ({ type: 'group' as const, transform, items: [item] })),
  ];
  return opacity < 1 ? [{ type: 'group', items, opacity }] : items;
}

function withRoundBends(points: readonly Point[]): readonly Point[] {
  if (points.length < 3) return points;
  const result = [points[0]];
  for (let i = 1; i < points.length - 1; i++) {
    const corner = points[i];
    const towards = (other: Point) =>
      between(corner, other, Math.min(BEND_RADIUS / (distance(corner, other) || 1), 0.5));
    const [from, to] = [towards(points[i - 1]), towards(points[i + 1])];
    for (let t = 0; t <= 1; t += 0.25)
      result.push(between(between(from, corner, t), between(corner, to, t), t));
  }
  return [...result, points[points.length - 1]];
}
