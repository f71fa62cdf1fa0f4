import { centerOf, everyFrame, type Rect, toWorld, type View, viewPinning } from 'rxgraph/toolkit';
import { zoomPath } from 'rxgraph/toolkit/zoom';
import { defer, map, type Observable, type SchedulerLike, takeWhile } from 'rxjs';

const easeInOut = (t: number) => (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) ** 2);

/** A view per frame along d3-zoom's smooth path, which zooms out on a long move. The last is exactly `to`. */
export function flight(
  from: View,
  to: View,
  area: Rect,
  duration: number,
  frames: SchedulerLike,
): Observable<View> {
  const middle = centerOf(area);
  const span = Math.max(area.width, area.height);
  const focus = (view: View): [number, number, number] => {
    const { x, y } = toWorld(view, middle);
    return [x, y, span / view.scale];
  };
  const path = zoomPath(focus(from), focus(to));

  return defer(() => {
    let start: number | undefined;
    return everyFrame(frames).pipe(
      map((now) => (now - (start ??= now)) / duration),
      takeWhile((progress) => progress < 1, true),
      map((progress) => {
        const [x, y, width] = path(easeInOut(progress));
        // d3's formula loses all precision on a move that is nearly a pure zoom, and gives NaN.
        return progress < 1 && Number.isFinite(x + y + width)
          ? viewPinning({ x, y }, middle, span / width)
          : to;
      }),
    );
  });
}
