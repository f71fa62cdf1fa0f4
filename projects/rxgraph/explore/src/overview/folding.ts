import type { Change, GraphCore, Group, Id, Rect } from 'rxgraph';
import { intersects, sameRect } from 'rxgraph/toolkit';
import { audit, filter, from, merge, type Observable, Subject, type Subscription, tap } from 'rxjs';

/** A group that is drawn, unless one round it is folded. */
export interface Frame {
  readonly group: Group;
  readonly rect: Rect;
  /** How many blocks are in it, at any depth. */
  readonly count: number;
}

/** Groups fold and open at this many scales in each doubling, since each time has the whole picture painted again. */
const STEPS_PER_DOUBLING = 2;

/** Folds each group that is small on screen, and opens it when it is no longer. */
export class Folding {
  /** The folded groups that are in no other. */
  folded: ReadonlySet<Id> = new Set();

  /** The largest first. */
  private frames: ReadonlyMap<Id, Frame> = new Map();
  private scale = NaN;
  private readonly changed = new Subject<void>();

  /** Emits when a frame has changed, or a group has folded or opened. */
  readonly changed$: Observable<void> = this.changed.asObservable();

  /** @param foldSize The side of a square, in pixels. A group with less area than that folds. */
  constructor(
    private readonly graph: GraphCore,
    private readonly foldSize: number,
  ) {}

  start(): Subscription {
    const { graph } = this;
    const edited$ = graph.changes$.pipe(
      filter((change) => change.groups.length > 0 || (graph.groups.size > 0 && reshapes(change))),
      // A run of edits is measured once.
      audit(() => from(Promise.resolve())),
    );
    this.measure();
    const subscription = merge(
      merge(edited$, graph.display.changed$).pipe(tap(() => this.measure())),
      graph.camera.state$,
      graph.camera.level$,
    ).subscribe(() => this.fold());
    subscription.add(() => graph.display.fold([]));
    return subscription;
  }

  shownFrameOf(id: Id): Frame | undefined {
    const frame = this.frames.get(id);
    return frame && this.foldAround(frame.group.group) === undefined ? frame : undefined;
  }

  /** The shown frames that touch an area, the largest first. */
  framesIn(area: Rect): Frame[] {
    return [...this.frames.values()].filter(
      ({ group, rect }) => intersects(rect, area) && this.foldAround(group.group) === undefined,
    );
  }

  /** The folded group that is this one, or is round it. */
  foldAround(groupId: Id | undefined): Id | undefined {
    const { groups } = this.graph;
    let group = this.folded.size ? groups.get(groupId) : undefined;
    while (group && !this.folded.has(group.id)) group = groups.get(group.group);
    return group?.id;
  }

  private measure(): void {
    const { graph } = this;
    const groups = graph.display.subset ? [] : graph.groups.all();
    if (!groups.length && !this.frames.size) return;
    const counts = new Map<Id, number>();
    for (const { id, group: parent } of groups) {
      const members = graph.countMembers(id);
      counts.set(id, (counts.get(id) ?? 0) + members);
      // Each group round it gains its members, and loses the one member that is no block.
      for (let outer = graph.groups.get(parent); outer; outer = graph.groups.get(outer.group))
        counts.set(outer.id, (counts.get(outer.id) ?? 0) + members - 1);
    }
    const frames = groups.flatMap((group): Frame | [] => {
      const rect = graph.geometry.unfolded.boundsOf('groups', group.id);
      return rect ? { group, rect, count: counts.get(group.id) ?? 0 } : [];
    });
    this.frames = new Map(frames.sort((a, b) => b.count - a.count).map((frame) => [frame.group.id, frame]));
    this.scale = NaN;
  }

  private fold(): void {
    const { camera, display } = this.graph;
    const step = Math.ceil(Math.log2(camera.state.scale) * STEPS_PER_DOUBLING);
    // While its blocks show their names, a group is worth seeing however small it is.
    const scale = camera.level === 'minimalistic' ? 2 ** (step / STEPS_PER_DOUBLING) : Infinity;
    if (scale === this.scale) return;
    const isMeasured = Number.isNaN(this.scale);
    this.scale = scale;
    const isSmall = (frame: Frame | undefined) =>
      !!frame?.count &&
      !frame.group.collapsed &&
      Math.sqrt(frame.rect.width * frame.rect.height) * scale < this.foldSize;
    const isInSmall = ({ group }: Group): boolean => {
      const outer = group === undefined ? undefined : this.frames.get(group);
      return !!outer && (isSmall(outer) || isInSmall(outer.group));
    };
    const folded = new Set<Id>();
    for (const [id, frame] of this.frames) if (isSmall(frame) && !isInSmall(frame.group)) folded.add(id);
    const isSame = folded.size === this.folded.size && [...folded].every((id) => this.folded.has(id));
    if (!isSame) display.fold((this.folded = folded));
    if (!isSame || isMeasured) this.changed.next();
  }
}

/** Whether a change may have moved or resized a group, or changed what is in one. */
function reshapes({ blocks }: Change): boolean {
  return blocks.some(
    ({ before, after }) =>
      !sameRect(before, after) || before?.group !== after?.group || before?.hidden !== after?.hidden,
  );
}
