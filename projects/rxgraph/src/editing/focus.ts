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
import { kindOf } from '../model/entities';
import type { Change, EntityChange } from '../model/patch';
import { rootsOf } from '../scene/fragment';
import type { EditContext } from './edit-context';

/** An entity that keys can act on. */
export interface Focused {
  readonly kind: 'block' | 'connection' | 'group';
  readonly id: Id;
}

/** Where the keyboard is in the graph. It is apart from the selection, so moving it changes nothing. */
export interface Focus {
  /** `undefined` also while the focused entity is removed or hidden. */
  readonly target: Focused | undefined;
  readonly target$: Observable<Focused | undefined>;
  /** Also brings it into view. */
  set(target: Focused | undefined): void;
}

/** Screen pixels to keep between what is focused and the edge. */
const MARGIN = 48;

export class FocusState implements Focus {
  /** Whether to draw the focus: it is moved by the pointer too, and then a ring would be noise. */
  visible = false;

  private readonly changed = new Subject<void>();
  private current: Focused | undefined;

  readonly changed$: Observable<void> = this.changed.asObservable();
  readonly target$: Observable<Focused | undefined>;

  constructor(private readonly context: EditContext) {
    this.target$ = currentAndLater(() => this.target, merge(this.changed, context.scene.store.changes$));
    context.scene.store.changes$.subscribe((change) => this.followAdded(change));
  }

  get target(): Focused | undefined {
    return (
      this.current && this.context.geometry.boundsOf(kindOf(this.current), this.current.id) && this.current
    );
  }

  /** For a connection, which may be longer than any screen, a spot in its middle. */
  get bounds(): Rect | undefined {
    const { target } = this;
    const { geometry } = this.context;
    const path = target?.kind === 'connection' ? geometry.pathOf(target.id) : undefined;
    return path ? squareAround(pathMiddle(path), 6) : target && geometry.boundsOf(kindOf(target), target.id);
  }

  set(target: Focused | undefined): void {
    this.place(target, true);
    this.reveal();
  }

  place(target: Focused | undefined, visible: boolean): void {
    if (target?.kind !== this.current?.kind || target?.id !== this.current?.id)
      this.current = target && { kind: target.kind, id: target.id };
    this.visible = visible;
    this.changed.next();
  }

  /** With nothing selected, a key acts on what has the focus. */
  standInForSelection(): void {
    const { target } = this;
    const { selection } = this.context;
    if (target && this.visible && !selection.size) selection.select({ [kindOf(target)]: [target.id] });
  }

  /** Pans as little as brings the focus into view. */
  reveal(): void {
    const { camera } = this.context;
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

  destroy(): void {
    this.changed.complete();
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
