import { colourOf } from './colours';
import type { DrawingBuilder } from './drawing-builder';
import type { Metrics } from './metrics';

const [HEIGHT, PADDING, GAP] = [18, 7, 8];

const fontOf = ({ font }: Metrics) => font(11, 600);

/** How much of a line a badge takes, with the gap before it. */
export function roomForBadge(text: string, metrics: Metrics): number {
  return text ? metrics.textWidth(text, fontOf(metrics)) + (2 * PADDING + GAP) * metrics.unit : 0;
}

interface BadgePlace {
  /** How far along the line it ends. */
  readonly end: number;
  readonly middle: number;
  readonly maxRoom: number;
  readonly minScale: number;
}

/** Adds a badge at the end of a line, and returns the room that it took. */
export function addBadge(
  builder: DrawingBuilder,
  text: string,
  colour: unknown,
  { end, middle, maxRoom, minScale }: BadgePlace,
): number {
  const { metrics } = builder;
  const { unit } = metrics;
  const room = Math.min(roomForBadge(text, metrics), maxRoom);
  const [width, height] = [room - GAP * unit, HEIGHT * unit];
  if (width < height * 0.9) return 0;

  const box = builder.box(end - width, middle - height / 2, width, height);
  const fill = colourOf(colour) ?? builder.accent ?? builder.theme.blockFar;
  builder.items.push({ type: 'rect', ...box, radius: height / 2, fill, opacity: 0.24, minScale });
  const inside = { ...box, x: box.x + 4 * unit, width: width - 8 * unit };
  builder.text(text, inside, { ...fontOf(metrics), align: 'center', minScale });
  builder.part('badge', box);
  return room;
}
