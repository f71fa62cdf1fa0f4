import type { Block, EntityIds, GesturePreview, GraphCore, Id, Point, Rect } from 'rxgraph';
import { rectOf, shift, unionAll } from 'rxgraph/toolkit';
import { asyncScheduler, distinctUntilChanged, map, merge, type Observable, tap, throttleTime } from 'rxjs';
import { byKind, KINDS } from '../merge/entity';
import { sameData } from '../merge/field-edits';
import { type Activity, MAX_LISTED } from './presence';

/** The least time between two states that are sent. */
export const SEND_INTERVAL_MS = 40;

const DRAFT_NAMES: readonly unknown[] = ['draft', 'landing', 'refused'];

/** What one gesture has done so far. */
class GestureProgress {
  preview: GesturePreview | undefined;
  readonly edited = byKind(() => new Set<Id>());
  /** Each block as it was before; `undefined` for one that the gesture has added. */
  readonly originals = new Map<Id, Block | undefined>();

  constructor(readonly number: number) {}
}

/** Reads what this person is doing from the graph. */
class ActivityReader {
  /** In the graph's element, so that it moves through the world when the camera does. */
  pointer: Point | undefined;
  following: number | undefined;
  gesture: GestureProgress | undefined;
  /** The bounds of a selection or a drag that is too large to list, kept until either changes. */
  bounds: Rect | undefined;

  constructor(private readonly graph: GraphCore) {}

  read(): Activity {
    const { graph, pointer, following, gesture } = this;
    const { camera, selection } = graph;
    const { moving = {}, offset, shapes = [] } = gesture?.preview ?? {};
    const draft = shapes.find(({ name }) => DRAFT_NAMES.includes(name));
    const editedCount = KINDS.reduce((sum, kind) => sum + (gesture?.edited[kind].size ?? 0), 0);
    const isLargeDrag = !!offset || editedCount > MAX_LISTED;
    const isLarge = isLargeDrag || selection.size > MAX_LISTED;
    const bounds = isLarge && (this.bounds ??= this.boundsOf(isLargeDrag ? moving : selection.ids));
    return {
      cursor: pointer && camera.toWorld(pointer),
      view: camera.state.width ? camera.visibleRect : undefined,
      selection: selection.size && !isLarge ? selection.ids : undefined,
      outlines: bounds ? [{ ...bounds, ...shift(bounds, offset ?? { x: 0, y: 0 }) }] : undefined,
      ...(gesture && editedCount && !isLarge && this.editsOf(gesture)),
      draft: draft && 'path' in draft ? draft.path : undefined,
      gesture: gesture?.number,
      following,
    };
  }

  private editsOf({ edited, originals }: GestureProgress): Activity {
    const { blocks, groups, connections } = this.graph;
    const present = <T>(ids: ReadonlySet<Id>, get: (id: Id) => T | undefined) =>
      [...ids].flatMap((id) => get(id) ?? []);
    const keepsSize = ({ id, width, height }: Block) =>
      originals.get(id)?.width === width && originals.get(id)?.height === height;
    const editedBlocks = present(edited.blocks, (id) => blocks.get(id));
    return {
      places: {
        blocks: editedBlocks.filter(keepsSize).map(({ id, x, y }) => ({ id, x, y })),
        groups: present(edited.groups, (id) => groups.get(id)).flatMap(({ id, rect }) =>
          rect ? { id, rect } : [],
        ),
        connections: present(edited.connections, (id) => connections.get(id)).map(({ id, points }) => ({
          id,
          points,
        })),
      },
      outlines: editedBlocks.filter((block) => !keepsSize(block)).map(rectOf),
    };
  }

  private boundsOf(ids: EntityIds): Rect | undefined {
    const { geometry } = this.graph;
    const kinds = ids.blocks?.length || ids.groups?.length ? (['blocks', 'groups'] as const) : KINDS;
    return unionAll(kinds.flatMap((kind) => (ids[kind] ?? []).map((id) => geometry.boundsOf(kind, id))));
  }
}

/**
 * What this person is doing: now, and then at most once in each interval, the last state included.
 *
 * @param pointer$ Where the pointer is in the graph's element, or `undefined` outside it.
 */
export function ownActivity(
  graph: GraphCore,
  pointer$: Observable<Point | undefined>,
  following$: Observable<number | undefined>,
): Observable<Activity> {
  const reader = new ActivityReader(graph);
  let gestures = 0;
  const gesture$ = graph.gesturePreview$.pipe(
    tap((preview) => {
      if (preview?.moving !== reader.gesture?.preview?.moving) reader.bounds = undefined;
      reader.gesture =
        preview && Object.assign(reader.gesture ?? new GestureProgress(++gestures), { preview });
    }),
  );
  const edits$ = graph.changes$.pipe(
    tap((change) => {
      const gesture = change.origin === 'gesture' && reader.gesture;
      if (!change.isRemote) reader.bounds = undefined;
      if (!gesture) return;
      for (const kind of KINDS) for (const { id } of change[kind]) gesture.edited[kind].add(id);
      for (const { id, before } of change.blocks)
        if (!gesture.originals.has(id)) gesture.originals.set(id, before);
    }),
  );
  return merge(
    gesture$,
    edits$,
    graph.camera.state$,
    merge(...KINDS.map((kind) => graph.selection[kind].ids$)).pipe(tap(() => (reader.bounds = undefined))),
    pointer$.pipe(tap((pointer) => (reader.pointer = pointer))),
    following$.pipe(tap((id) => (reader.following = id))),
  ).pipe(
    throttleTime(SEND_INTERVAL_MS, asyncScheduler, { leading: true, trailing: true }),
    map(() => reader.read()),
    distinctUntilChanged((a, b) => sameData(a, b)),
  );
}
