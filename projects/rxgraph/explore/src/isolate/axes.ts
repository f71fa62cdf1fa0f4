import type { GraphCore, Rect, Subset } from 'rxgraph';
import type { Direction } from 'rxgraph/layout';

/** A box as seen by a layout: `x` grows the way that connections run, and `y` across it. */
export function toFlow({ x, y, width, height }: Rect, direction: Direction): Rect {
  const turned =
    direction === 'down' || direction === 'up'
      ? { x: y, y: x, width: height, height: width }
      : { x, y, width, height };
  return direction === 'left' || direction === 'up' ? { ...turned, x: -turned.x - turned.width } : turned;
}

export function fromFlow(rect: Rect, direction: Direction): Rect {
  const { x, y, width, height } =
    direction === 'left' || direction === 'up' ? { ...rect, x: -rect.x - rect.width } : rect;
  return direction === 'down' || direction === 'up'
    ? { x: y, y: x, width: height, height: width }
    : { x, y, width, height };
}

/** The way that nine in ten of some connections run in the document, unless as many run to the right. */
export function directionOf({ blocks, connections }: GraphCore, subset: Subset): Direction {
  const ends = [...subset.connections].flatMap((id) => {
    const connection = connections.get(id);
    const [from, to] = [blocks.get(connection?.sourceBlockId), blocks.get(connection?.targetBlockId)];
    return from && to && from !== to ? { from, to } : [];
  });
  const runs = (direction: Direction) =>
    ends.filter(({ from, to }) => {
      const [source, target] = [toFlow(from, direction), toFlow(to, direction)];
      return target.x >= source.x + source.width;
    }).length >=
    0.9 * ends.length;
  return (['right', 'down', 'left', 'up'] as const).find(runs) ?? 'right';
}
