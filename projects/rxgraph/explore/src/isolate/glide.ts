import type { GraphCore, Id, PlacesHandle, Point, Subset } from 'rxgraph';
import { between } from 'rxgraph/toolkit';
import { type SchedulerLike, repeat, type Subscription, takeWhile, timer, map } from 'rxjs';
import type { Arrangement } from './arrangement';

/** Shows an arrangement, gliding there from where its blocks were. */
export class Glide {
  private readonly handle: PlacesHandle;
  private motion: Subscription | undefined;
  private from: ReadonlyMap<Id, Point> = new Map();
  private progress = 1;
  private waypointsShow = true;

  constructor(
    private readonly graph: GraphCore,
    private readonly arrangement: Arrangement,
    private readonly subset: () => Subset,
  ) {
    this.handle = graph.showAt({}, { outlastsEdits: true });
  }

  get isMoving(): boolean {
    return this.progress < 1;
  }

  /**
   * Moves these blocks from these corners to where they belong. With no `frames`, they are there at once.
   *
   * @param keepsWaypoints Whether the lines that have waypoints stay where they are meanwhile.
   */
  start(
    from: ReadonlyMap<Id, Point>,
    duration: number,
    frames: SchedulerLike | undefined,
    keepsWaypoints: boolean,
  ): void {
    const { geometry } = this.graph;
    const underWay = this.isMoving ? [...this.from.keys()] : [];
    const starts = new Map(underWay.map((id): [Id, Point | undefined] => [id, geometry.shownBlock(id)]));
    this.waypointsShow = keepsWaypoints && (this.waypointsShow || !this.isMoving);
    this.from = new Map([...starts, ...from].filter((entry): entry is [Id, Point] => !!entry[1]));
    this.motion?.unsubscribe();
    const glides = !!frames && duration > 0 && this.from.size > 0;
    this.show(glides ? 0 : 1);
    if (!glides) return;
    const began = performance.now();
    this.motion = timer(0, frames)
      .pipe(
        repeat(),
        map(() => Math.min((performance.now() - began) / duration, 1)),
        takeWhile((progress) => progress < 1, true),
      )
      .subscribe((progress) => this.show(progress));
  }

  /** Puts everything where it belongs. */
  finish(): void {
    this.motion?.unsubscribe();
    this.show(1);
  }

  end(): void {
    this.motion?.unsubscribe();
    this.progress = 1;
    this.handle.end();
  }

  private show(progress: number): void {
    const { arrangement } = this;
    this.progress = progress;
    const eased = (1 - Math.cos(Math.PI * progress)) / 2;
    this.handle.update({
      blocks: Array.from(arrangement.corners, ([id, to]) => {
        const from = progress < 1 && this.from.get(id);
        return { id, ...(from ? between(from, to, eased) : to) };
      }),
      connections: Array.from(this.subset().connections, (id) =>
        arrangement.routeOf(id, this.waypointsShow || progress === 1),
      ),
    });
  }
}
