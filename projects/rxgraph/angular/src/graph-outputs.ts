import { Directive, inject, NgZone, type OnDestroy } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import type { Graph, GraphError, GraphEvent, GraphEvents, Kind } from 'rxgraph';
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
  readonly graph: Graph<B, C, G>;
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
  readonly connectionsChange = outputFromObservable(
    this.list('connections', (graph) => graph.connections.all()),
  );
  readonly groupsChange = outputFromObservable(this.list('groups', (graph) => graph.groups.all()));
  /** Bad inputs and `graph.errors$`. Unless this is bound, they go to Angular's `ErrorHandler`. */
  readonly graphError = outputFromObservable(this.output(() => this.errors));
  readonly graphClick = outputFromObservable(this.event('click'));
  readonly graphDblclick = outputFromObservable(this.event('dblclick'));
  readonly graphContextmenu = outputFromObservable(this.event('contextmenu'));
  readonly graphEnter = outputFromObservable(this.event('enter'));
  readonly graphLeave = outputFromObservable(this.event('leave'));
  readonly cameraChange = outputFromObservable(this.event('camera-change'));
  readonly dragStart = outputFromObservable(this.event('drag-start'));
  readonly dragMove = outputFromObservable(this.event('drag-move'));
  readonly dragEnd = outputFromObservable(this.event('drag-end'));
  readonly selectionChange = outputFromObservable(this.event('selection-change'));
  readonly blockChange = outputFromObservable(this.event('block-change'));
  readonly graphEdit = outputFromObservable(this.event('edit'));
  readonly connectStart = outputFromObservable(this.event('connect-start'));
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

  private list<T>(kind: Kind, read: (graph: Graph<B, C, G>) => readonly T[]): Observable<T[]> {
    return this.output(({ graph, sync }) =>
      sync.outdated$.pipe(
        filter((outdated) => outdated === kind),
        audit(() =>
          merge(typeof requestAnimationFrame === 'undefined' ? timer(0) : animationFrames(), this.ending),
        ),
        map(() => sync.offer([...read(graph)])),
      ),
    );
  }

  private output<T>(pick: (binding: Binding<B, C, G>) => Observable<T>): Observable<T> {
    return new Observable((subscriber) =>
      this.binding$.pipe(switchMap(pick)).subscribe((value) => this.zone.run(() => subscriber.next(value))),
    );
  }
}
