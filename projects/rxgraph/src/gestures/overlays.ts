import type { Id } from 'rxgraph/toolkit';
import { type Observable, Subject } from 'rxjs';
import { FADED } from '../scene/flags';
import type { Scene } from '../scene/scene';
import type { OverlayShape } from './overlay';

/** What each gesture shows at present. */
export class Overlays {
  private readonly shown = new Map<
    object,
    { readonly shapes: readonly OverlayShape[]; readonly faded: readonly Id[] }
  >();
  private readonly changed = new Subject<void>();
  private fadedSlots = new Set<number>();

  /** Also emits when the handles may be others. */
  readonly changed$: Observable<void> = this.changed.asObservable();

  constructor(private readonly scene: Scene) {}

  get shapes(): OverlayShape[] {
    return [...this.shown.values()].flatMap(({ shapes }) => shapes);
  }

  set(owner: object, shapes: readonly OverlayShape[], faded: readonly Id[] = []): void {
    if (shapes.length || faded.length) this.shown.set(owner, { shapes, faded });
    else this.shown.delete(owner);
    this.update();
  }

  clear(): void {
    this.shown.clear();
    this.update();
  }

  private update(): void {
    const { store, view } = this.scene;
    const before = this.fadedSlots;
    const after = (this.fadedSlots = new Set(
      [...this.shown.values()].flatMap(({ faded }) => faded.map((id) => store.connections.slotOf(id))),
    ));
    if (before.size || after.size) {
      view.setFlag(
        'connections',
        [...before].filter((slot) => !after.has(slot)),
        FADED,
        false,
      );
      view.setFlag('connections', after, FADED, true);
    }
    this.changed.next();
  }
}
