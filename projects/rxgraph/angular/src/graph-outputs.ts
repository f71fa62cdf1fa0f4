import { Directive, inject, NgZone, type OnDestroy } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import type { GraphCore, GraphError, GraphEvent, GraphEvents, Kind } from 'rxgraph';
import {
  animationFrames,
  audit,
  type BehaviorSubject,
  filter,
  map,
  merge,
  Observable,
  Subject,
  switchMap,
  timer,
} from 'rxjs';
import type { InputSync } from './input-sync';

/** A graph, and what keeps it in step with the inputs. */
export interface Binding<B, C, G> {
  readonly graph: GraphCore<B, C, G>;
  readonly sync: InputSync;
}

/** The outputs of `<rxg-graph>`. The graph runs outside the zone, and only an output that is bound enters it. */
@Directive()
export abstract class RxgGraphOutputs<B, C, G> implements OnDestroy {
  private readonly ending = new Subject<void>();
  /** @internal */
  protected abstract readonly binding$: BehaviorSubject<Binding<B, C, G>>;
  /** @internal */
  protected readonly zone = inject(NgZone);
  /** @internal */
  protected readonly errors = new Subject<GraphError>();

  /** Every change but those that came in through an input. */
  readonly graphChange = outputFromObservable(
    this.output(({ graph }) => graph.changes$.pipe(filter(({ origin }) => origin !== 'input'))),
  );
  /** The whole list after such changes, at most once a frame. It makes `[(blocks)]` work. */
  readonly blocksChange = outputFromObservable(this.list('blocks', (graph) => graph.blocks.all()));
  /** Likewise for `[(connections)]`. They come back with their ids. */
  readonly connectionsChange = outputFromObservable(
    this.list('connections', (graph) => graph.connections.all()),
  );
  /** Likewise for `[(groups)]`. */
  readonly groupsChange = outputFromObservable(this.list('groups', (graph) => graph.groups.all()));
  /** Bad inputs and `graph.errors$`. Unless this is bound, they go to Angular's `ErrorHandler`. */
  readonly graphError = outputFromObservable(this.output(() => this.errors));
  /** A click on an entity or the background. A veto leaves the selection as it is. */
  readonly graphClick = outputFromObservable(this.event('click'));
  /** A double click. A veto keeps the waypoint, or keeps the group collapsed. */
  readonly graphDblclick = outputFromObservable(this.event('dblclick'));
  /** A right click, a long press or the menu key. A veto keeps the browser's menu shut. */
  readonly graphContextmenu = outputFromObservable(this.event('contextmenu'));
  /** The pointer has come onto an entity, also when that moved under it. */
  readonly graphEnter = outputFromObservable(this.event('enter'));
  /** The pointer has left the entity of the last `graphEnter`. */
  readonly graphLeave = outputFromObservable(this.event('leave'));
  /** Each move of the camera, before it is made. Binding it has the app checked on every frame of a pan. */
  readonly cameraChange = outputFromObservable(this.event('camera-change'));
  /** A drag of blocks or groups begins. A veto drops it. */
  readonly dragStart = outputFromObservable(this.event('drag-start'));
  /** Each step of that drag, before it is made. A veto skips the step. */
  readonly dragMove = outputFromObservable(this.event('drag-move'));
  /** That drag has ended or was cancelled. Edits made in reply join its undo step. */
  readonly dragEnd = outputFromObservable(this.event('drag-end'));
  /** Blocks are let go, from the canvas or a palette, with what lies beneath. A veto takes the drag back. */
  readonly graphDrop = outputFromObservable(this.event('drop'));
  /** A bucket of the selection is about to change. A veto refuses that, unless it follows from an edit. */
  readonly selectionChange = outputFromObservable(this.event('selection-change'));
  /** A block is about to be updated. A veto keeps it as it is. */
  readonly blockChange = outputFromObservable(this.event('block-change'));
  /** Each patch of a gesture, a command, an undo or a redo, before it is applied. A veto drops it. */
  readonly graphEdit = outputFromObservable(this.event('edit'));
  /** The user starts to draw a connection or to move an end of one. A veto drops the gesture. */
  readonly connectStart = outputFromObservable(this.event('connect-start'));
  /** A connection was let go over empty space, which is the moment to offer a new block. */
  readonly connectDrop = outputFromObservable(this.event('connect-drop'));
  /** Leaves out the moves that the `blocks` input made, so an echo is not echoed again. */
  readonly blocksGeometryChange = outputFromObservable(
    this.output(({ graph, sync }) =>
      graph.on('blocks-geometry-change').pipe(
        map((event) => ({
          ...event,
          detail: { blocks: event.detail.blocks.filter(({ id }) => !sync.placed(id)) },
        })),
        filter(({ detail }) => detail.blocks.length > 0),
      ),
    ),
  );

  /** Writes back what waits for a frame, while the outputs are still listened to. */
  ngOnDestroy(): void {
    this.ending.next();
  }

  private event<Name extends keyof GraphEvents>(name: Name): Observable<GraphEvent<GraphEvents<B>[Name]>> {
    return this.output(({ graph }) => graph.on(name));
  }

  private list<T>(kind: Kind, read: (graph: GraphCore<B, C, G>) => readonly T[]): Observable<T[]> {
    return this.output(({ graph, sync }) =>
      sync.outdated$.pipe(
        filter((outdated) => outdated === kind),
        audit(() =>
          merge(typeof requestAnimationFrame === 'undefined' ? timer(0) : animationFrames(), this.ending),
        ),
        map(() => sync.noteEmitted([...read(graph)])),
      ),
    );
  }

  private output<T>(pick: (binding: Binding<B, C, G>) => Observable<T>): Observable<T> {
    return new Observable((subscriber) =>
      this.binding$.pipe(switchMap(pick)).subscribe((value) => this.zone.run(() => subscriber.next(value))),
    );
  }
}
