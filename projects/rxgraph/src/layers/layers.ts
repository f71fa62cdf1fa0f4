import { type ErrorChannel, GraphError, show } from 'rxgraph/toolkit';
import { BehaviorSubject, EMPTY, Observable, Subject, Subscription, switchMap } from 'rxjs';
import type { LayerHandle, LayerOf } from './layer';
import { type LayerHost, mountLayer } from './mount-layer';

/** A graph's layers. They outlast `detach`, and are mounted again on the next `attach`. */
export class Layers<Graph> {
  private readonly layerHost = new BehaviorSubject<LayerHost | undefined>(undefined);
  private readonly all = new Subscription();

  constructor(
    private readonly graph: Graph,
    private readonly errors: ErrorChannel,
  ) {}

  add(layer: LayerOf<Graph>): LayerHandle {
    if (typeof (layer as unknown) === 'function')
      throw new GraphError('invalid-argument', 'a layer is a function. Call it, as in layers: [keyboard()].');
    if (!['canvas', 'html', 'behavior'].includes(layer?.type)) {
      throw new GraphError(
        'invalid-argument',
        `a layer has type ${show(layer?.type)}. Give it canvas, html or behavior.`,
      );
    }
    const invalidated = new Subject<void>();
    const mounts$ = this.layerHost.pipe(
      switchMap((layerHost) =>
        layerHost ? new Observable(() => mountLayer(layer, this.graph, layerHost, invalidated)) : EMPTY,
      ),
    );
    const own = new Subscription();
    own.add(layer.setup?.(this.graph));
    const mounts = mounts$.subscribe();
    const added = new Subscription(() => {
      mounts.unsubscribe();
      this.errors.attempt(layer, `a ${layer.type} layer`, () => own.unsubscribe());
    });
    this.all.add(added);
    return { invalidate: () => invalidated.next(), remove: () => added.unsubscribe() };
  }

  mountOn(layerHost: LayerHost | undefined): void {
    this.layerHost.next(layerHost);
  }

  destroy(): void {
    this.all.unsubscribe();
  }
}
