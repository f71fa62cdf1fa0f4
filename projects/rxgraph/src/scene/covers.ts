import { type Observable, Subject } from 'rxjs';
import type { Id } from '../model/entities';

/** The blocks that are shown by an HTML element at present, which the canvas leaves out. */
export class Covers {
  private readonly elements = new Map<Id, HTMLElement>();
  private readonly ids = new WeakMap<EventTarget, Id>();
  private readonly changed = new Subject<void>();

  readonly changed$: Observable<void> = this.changed.asObservable();

  get size(): number {
    return this.elements.size;
  }

  elementOf(blockId: Id): HTMLElement | undefined {
    return this.elements.get(blockId);
  }

  blockIdOf(element: EventTarget): Id | undefined {
    return this.ids.get(element);
  }

  set(blockId: Id, element: HTMLElement | undefined): void {
    if (this.elements.get(blockId) === element) return;
    if (element) {
      this.elements.set(blockId, element);
      this.ids.set(element, blockId);
    } else {
      this.elements.delete(blockId);
    }
    this.changed.next();
  }
}
