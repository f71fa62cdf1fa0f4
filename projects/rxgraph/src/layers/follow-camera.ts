import type { View } from 'rxgraph/toolkit';

/** The camera counts as moving until it has been still for this many frames, since wheel events skip some. */
const SETTLE_FRAMES = 4;

/**
 * Makes a function that gives `element` the camera's transform, and returns whether it needs another frame.
 * While the camera moves, `will-change` lets the browser move the element's bitmap rather than repaint it.
 */
export function cameraFollower({ style }: HTMLElement): (view: View, ratio: number) => boolean {
  let last: string | undefined;
  let stillFrames = SETTLE_FRAMES;
  return ({ x, y, scale }, ratio) => {
    // Rounded to a device pixel as the renderer does, so that all layers line up.
    const snap = (offset: number) => Math.round(offset * ratio) / ratio;
    const transform = `matrix(${scale}, 0, 0, ${scale}, ${snap(x)}, ${snap(y)})`;
    stillFrames = last === undefined || transform === last ? stillFrames + 1 : 0;
    style.transform = last = transform;
    // Left on, it would keep text blurred after a zoom.
    style.willChange = stillFrames < SETTLE_FRAMES ? 'transform' : '';
    return stillFrames < SETTLE_FRAMES;
  };
}
