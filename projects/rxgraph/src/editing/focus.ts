import {
  clamp,
  currentAndLater,
  type Id,
  inflate,
  pathMiddle,
  type Rect,
  rectToScreen,
  squareAround,
} from 'rxgraph/toolkit';
import { merge, type Observable, Subject } from 'rxjs';
import type { Camera } from '../camera/camera';
import { kindOf } from '../model/entities';
import type { Change, EntityChange } from '../model/patch';
import { rootsOf } from '../scene/fragment';
import type { Geometry } from '../scene/geometry';

/** An entity that keys can act on. */
export interface Focused {
  /** An anchor never has the focus; its block does. */
  readonly kind: 'block' | 'connection' | 'group';
  /** The entity's id among those of its kind. */
  readonly id: Id;
}

/** Where the keyboard is in the graph. It is apart from the selection, so moving it changes nothing. */
export interface Focus {
  /** `undefined` also while the focused entity is removed or hidden. */
  readonly target: Focused | undefined;
  /** `target`, now and whenever it changes. */
  readonly target$: Observable<Focused | undefined>;
  /** Whether it has a ring. It has after a key or `set`, and not after a press, which moves it too. */
  readonly visible: boolean;
  /** `visible`, now and whenever it changes. */
  readonly visible$: Observable<boolean>;
  /** The bounds of the target, in world units. For a connection, which may be longer than any screen, a spot in its middle. */
  readonly bounds: Rect | undefined;
  /** Moves it and shows its ring. Unless `reveal` is `false`, the camera pans as little as brings it into view. */
  set(target: Focused | undefined, options?: { readonly reveal?: boolean }): void;
}

/** Screen pixels to keep between what is focused and the edge. */
const MARGIN = 48;

export class FocusState implements Focus {
  private readonly changed = new Subject<void>();
  private current: Focused | undefined;
  private isVisible = false;

  readonly target$: Observable<Focused | undefined>;
  readonly visible$ = currentAndLater(() => this.visible, this.changed);

  constructor(
    changes$: Observable<Change>,
    private readonly geometry: Geometry,
    private readonly camera: Camera,
  ) {
    this.target$ = currentAndLater(() => this.target, merge(this.changed, changes$));
    changes$.subscribe((change) => this.followAdded(change));
  }

  get visible(): boolean {
    return this.isVisible;
  }

  get target(): Focused | undefined {
    return this.current && this.geometry.boundsOf(kindOf(this.current), this.current.id) && this.current;
  }

  get bounds(): Rect | undefined {
    const { target } = this;
    const { geometry } = this;
    const path = target?.kind === 'connection' ? geometry.pathOf(target.id) : undefined;
    return path ? squareAround(pathMiddle(path), 6) : target && geometry.boundsOf(kindOf(target), target.id);
  }

  set(target: Focused | undefined, { reveal = true } = {}): void {
    this.place(target, true);
    if (reveal) this.reveal();
  }

  place(target: Focused | undefined, visible: boolean): void {
    if (target?.kind !== this.current?.kind || target?.id !== this.current?.id)
      this.current = target && { kind: target.kind, id: target.id };
    this.isVisible = visible;
    this.changed.next();
  }

  destroy(): void {
    this.changed.complete();
  }

  /** Pans as little as brings the focus into view. */
  private reveal(): void {
    const { camera } = this;
    const { bounds } = this;
    if (!bounds || !camera.state.width) return;
    const area = inflate(camera.area, -Math.min(MARGIN, camera.area.width / 4, camera.area.height / 4));
    const shown = rectToScreen(camera.state, bounds);
    const along = (start: number, length: number, from: number, room: number) => {
      const [a, b] = [from - start, from + room - start - length];
      return clamp(0, Math.min(a, b), Math.max(a, b));
    };
    const delta = {
      x: along(shown.x, shown.width, area.x, area.width),
      y: along(shown.y, shown.height, area.y, area.height),
    };
    if (delta.x || delta.y) camera.panBy(delta);
  }

  /** What the user adds is selected, so the keys must carry on from there too. */
  private followAdded({ origin, blocks, groups }: Change): void {
    if (!this.current || (origin !== 'command' && origin !== 'gesture')) return;
    const added = <T>(entries: readonly EntityChange<T>[]) =>
      entries.filter(({ before }) => !before).map(({ after }) => after as T);
    const roots = rootsOf({
      blocks: added(blocks),
      connections: [],
      groups: added(groups).filter(({ automatic }) => !automatic),
    });
    if (roots.groups.length) this.place({ kind: 'group', id: roots.groups[0] }, this.visible);
    else if (roots.blocks.length) this.place({ kind: 'block', id: roots.blocks[0] }, this.visible);
  }
}
