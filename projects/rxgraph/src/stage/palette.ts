import type { OutsidePress } from 'rxgraph/toolkit';
import { fromEvent, type Observable, Subject, type Subscription } from 'rxjs';
import type { Commands } from '../editing/commands';
import { OFFERS } from '../gestures/drag-in';
import type { NewBlock } from '../model/entities';

/** The app's elements from which new blocks are dragged in. */
export class Palette {
  private readonly offers = new Subject<OutsidePress>();

  readonly offers$: Observable<OutsidePress> = this.offers.asObservable();

  constructor(private readonly commands: Commands) {}

  add(element: HTMLElement, offer: () => NewBlock): Subscription {
    const { touchAction } = element.style;
    element.style.touchAction = 'none';
    OFFERS.set(element, offer);
    let press: PointerEvent | undefined;
    const subscription = fromEvent<PointerEvent>(element, 'pointerdown').subscribe((event) => {
      press = event;
      if (event.button === 0) this.offers.next({ event, source: element });
    });
    // A click, which Enter on a button also is, adds the block in the middle of the view.
    const isDrag = ({ detail, clientX, clientY }: MouseEvent) =>
      detail > 0 && !!press && Math.hypot(clientX - press.clientX, clientY - press.clientY) > 8;
    subscription.add(
      fromEvent<MouseEvent>(element, 'click').subscribe(
        (event) => isDrag(event) || this.commands.add(offer()),
      ),
    );
    subscription.add(fromEvent(element, 'dragstart').subscribe((event) => event.preventDefault()));
    subscription.add(() => (element.style.touchAction = touchAction));
    return subscription;
  }
}
