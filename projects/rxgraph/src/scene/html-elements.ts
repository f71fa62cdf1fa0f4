import { currentAndLater, type Id } from 'rxgraph/toolkit';
import { merge, type Observable, Subject } from 'rxjs';
import type { Kind } from '../model/entities';

/** The elements of the blocks, groups or connection labels that are shown as HTML. The canvas leaves those out. */
export class HtmlElements {
  private readonly elements = new Map<Id, HTMLElement>();
  private readonly ids = new WeakMap<EventTarget, Id>();
  private readonly changed = new Subject<void>();

  readonly changed$: Observable<void> = this.changed.asObservable();

  get size(): number {
    return this.elements.size;
  }

  elementOf(id: Id): HTMLElement | undefined {
    return this.elements.get(id);
  }

  entries(): Iterable<[Id, HTMLElement]> {
    return this.elements;
  }

  idOf(element: EventTarget): Id | undefined {
    return this.ids.get(element);
  }

  set(id: Id, element: HTMLElement | undefined): void {
    if (this.elements.get(id) === element) return;
    if (element) {
      this.elements.set(id, element);
      this.ids.set(element, id);
    } else {
      this.elements.delete(id);
    }
    this.changed.next();
  }
}

/** The elements that show entities as HTML at present. */
export interface HtmlElementLookup {
  /** The element of a block, a group or a connection's label; `undefined` while it is painted or out of view. */
  get(kind: Kind, id: Id): HTMLElement | undefined;
  /** How many there are, now and whenever that changes. */
  readonly count$: Observable<number>;
}

export function htmlElementLookup(elements: Record<Kind, HtmlElements>): HtmlElementLookup {
  const all = Object.values(elements);
  return {
    get: (kind, id) => elements[kind].elementOf(id),
    count$: currentAndLater(
      () => all.reduce((sum, { size }) => sum + size, 0),
      merge(...all.map(({ changed$ }) => changed$)),
    ),
  };
}
