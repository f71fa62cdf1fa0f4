import { GraphCore, type Id, type Rect } from 'rxgraph';

interface Box extends Rect {
  readonly id: Id;
}

/**
 * For formats in which position decides group membership. Returns a function that finds the smallest frame
 * containing a box. Of two frames with the same bounds, the earlier contains the later.
 */
export function enclosingFrame(frames: readonly Box[]): (box: Box, isFrame: boolean) => Id | undefined {
  // A graph of the frames alone serves as their spatial index, and checks their geometry.
  const index = new GraphCore({ blocks: frames });
  const order = new Map(frames.map(({ id }, i) => [id, i]));
  const area = ({ width, height }: Rect) => width * height;
  const before = (a: Box, b: Box) => area(b) - area(a) || (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0);

  return (box, isFrame) =>
    index.geometry
      .blocksIn({ x: box.x, y: box.y, width: 0, height: 0 })
      .map((id) => index.blocks.get(id) as Box)
      .filter(
        (frame) => frame.x + frame.width >= box.x + box.width && frame.y + frame.height >= box.y + box.height,
      )
      .filter((frame) => !isFrame || before(frame, box) < 0)
      .sort(before)
      .at(-1)?.id;
}
