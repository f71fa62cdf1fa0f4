import { EMPTY, type Observable, Subject } from 'rxjs';

/** What `graph.on` emits. */
export interface GraphEvent<Detail> {
  /** The event's data, whose type depends on the event's name. */
  readonly detail: Detail;
  /** Whether this is a proposal. If not, `preventDefault` does nothing. */
  readonly cancelable: boolean;
  /** Whether a subscriber has vetoed it so far. Later subscribers still get the event. */
  readonly defaultPrevented: boolean;
  /** Vetoes the proposal. It must be called while the event is being delivered. */
  readonly preventDefault: () => void;
}

class BusEvent<Detail> implements GraphEvent<Detail> {
  defaultPrevented = false;

  constructor(
    readonly detail: Detail,
    readonly cancelable: boolean,
  ) {}

  // A field rather than a method, so that it survives destructuring.
  readonly preventDefault = (): void => {
    this.defaultPrevented = this.cancelable;
  };
}

/** Named events, each with its own type of detail, some of which can be vetoed. */
export class EventBus<Events> {
  private readonly subjects = new Map<keyof Events, Subject<GraphEvent<unknown>>>();
  private closed = false;

  on<Name extends keyof Events>(name: Name): Observable<GraphEvent<Events[Name]>> {
    if (this.closed) return EMPTY;
    let subject = this.subjects.get(name);
    if (!subject) this.subjects.set(name, (subject = new Subject()));
    return subject.asObservable() as Observable<GraphEvent<Events[Name]>>;
  }

  /** Lets a caller skip building details that nobody would read. */
  observed(name: keyof Events): boolean {
    return this.subjects.get(name)?.observed ?? false;
  }

  /** Emits an event that can be vetoed, and returns `false` if it was. */
  propose<Name extends keyof Events>(name: Name, detail: Events[Name], cancelable = true): boolean {
    if (!this.observed(name)) return true;
    const event = new BusEvent(detail, cancelable);
    this.subjects.get(name)?.next(event);
    return !event.defaultPrevented;
  }

  emit<Name extends keyof Events>(name: Name, detail: Events[Name]): void {
    this.propose(name, detail, false);
  }

  destroy(): void {
    this.closed = true;
    for (const subject of this.subjects.values()) subject.complete();
    this.subjects.clear();
  }
}
