import type { Point } from 'rxgraph';
import type { TimelineEvent, TimelineTarget } from '../data/entities';
import type { Store } from '../data/store';
import type { Cluster, Layout } from './layout';

/** Pixels by which a pointer may miss an event, and a marker's line. */
const [EVENT_TOLERANCE, LINE_TOLERANCE] = [6, 3];

export function targetOfCluster({ markers }: Cluster): TimelineTarget {
  const [{ id }] = markers;
  return markers.length > 1 ? { kind: 'cluster', id, markers } : { kind: 'marker', id };
}

/** What is at a point: an event, else a marker, else a section. */
export function hitTest(store: Store, layout: Layout, now: number, point: Point): TimelineTarget | undefined {
  const { plot, rulerHeight, clusters, size } = layout;
  const { x, y } = point;
  if (x < plot.x || x > size.width || y < rulerHeight || y > size.height) return undefined;
  if (y < plot.y) {
    // A marker's flag reaches to the right of its line.
    const flagWidth = ({ markers, room }: Cluster) =>
      Math.min(room, markers.length > 1 ? 24 : 10 + 6.5 * (markers[0].label?.length ?? 0));
    const flagged = clusters.findLast(
      (cluster) => x >= cluster.x - LINE_TOLERANCE && x <= cluster.x + flagWidth(cluster),
    );
    return flagged && targetOfCluster(flagged);
  }
  const event = eventAt(layout, now, point);
  if (event) return { kind: 'event', id: event.id };
  const cluster = clusters.findLast((one) => Math.abs(one.x - x) <= LINE_TOLERANCE);
  if (cluster) return targetOfCluster(cluster);
  const time = layout.timeAt(x);
  const section = [...store.sections.values()].findLast(
    ({ from, to = Infinity }) => from <= time && time <= to,
  );
  return section && { kind: 'section', id: section.id };
}

/** The event nearest to a point. Of overlapping events it is the last, which is painted on top. */
function eventAt(layout: Layout, now: number, { x, y }: Point): TimelineEvent | undefined {
  const track = layout.rows.find((row) => y >= row.y - 1 && y <= row.y + layout.eventHeight + 1)?.track;
  if (!track) return undefined;
  const time = layout.timeAt(x);
  let nearest: TimelineEvent | undefined;
  let minDistance = EVENT_TOLERANCE / layout.scale;
  const { first, last } = track.span(time - minDistance, time + minDistance);
  for (let i = first; i < last; i++) {
    const start = track.starts[i];
    const end = track.ends[i] === Infinity ? Math.max(now, start) : track.ends[i];
    const distance = Math.max(start - time, time - end, 0);
    if (distance <= minDistance) [nearest, minDistance] = [track.events[i], distance];
  }
  return nearest;
}
